/** The apps of the manual, in a project that has the package and the frameworks. */
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { bundle } from "../bundle.ts";
import { writeText } from "../files.ts";
import { root } from "../workspace.ts";
import { runPage } from "./consumers.ts";
import { run, tool } from "./run.ts";

const FRAMEWORKS = ["react", "vue", "svelte"];
const BORROWED = [...FRAMEWORKS, "react-dom", "vitest", "@vitejs", "@sveltejs"];

/** The most gzipped bytes that a binding may add to the rest of Lissom. */
const CEILING = 2500;

/** The code block of a page that has some words in it. */
function blockOf(page: string, words: string): string {
  const text = readFileSync(join(root, "docs", `${page}.md`), "utf8");
  const blocks = Array.from(text.matchAll(/^```.*\n([^]*?)^```$/gm));
  const block = blocks.find(([, code]) => code!.includes(words));
  if (!block) throw new Error(`docs/${page}.md has no block with ${words}`);
  return block[1]!;
}

/** What a whole binding weighs, without its framework and the other entries. */
async function sizeOf(project: string, framework: string): Promise<number> {
  const contents = `export * from "lissom/${framework}";`;
  const code = await bundle(contents, {
    stdin: { contents, resolveDir: project },
    external: [framework],
    minify: true,
    logLevel: "error",
    plugins: [{
      name: "other members",
      setup: (plugin) =>
        plugin.onResolve(
          { filter: /\/mod\.js$/ },
          ({ path }) => ({ path, external: true }),
        ),
    }],
  });
  const bytes = gzipSync(code, { level: 9 }).length;
  if (bytes <= CEILING) return bytes;
  throw new Error(
    `lissom/${framework} adds ${bytes} B, and may add ${CEILING}`,
  );
}

/** Each app moves in a browser, and under jsdom with fake timers. */
export async function checkApps(project: string): Promise<string> {
  const apps = join(project, "apps");
  for (const name of BORROWED) {
    const path = join("node_modules", name);
    symlinkSync(join(root, path), join(project, path), "junction");
  }
  const files = {
    "react/App.tsx": blockOf("start-framework", "lissom/react"),
    "vue/App.vue": blockOf("start-framework", "lissom/vue"),
    "svelte/App.svelte": blockOf("start-framework", "lissom/svelte"),
    "react/App.spec.jsx": blockOf("frameworks", "vitest"),
    "server/Page.tsx": blockOf("frameworks", "toCss"),
  };
  for (const [path, code] of Object.entries(files)) {
    writeText(join(apps, path), code);
  }

  const sizes: string[] = [];
  for (const framework of FRAMEWORKS) {
    sizes.push(`${framework} adds ${await sizeOf(project, framework)} B`);
    run(tool("vite"), ["build", framework, "--config=vite.config.js"], apps);
    await runPage(join(apps, framework, "dist"), "index.html");
  }
  run(tool("vitest"), ["run", "--testTimeout=60000"], apps);

  const server = join(apps, "server");
  run(tool("vite"), ["build"], server);
  run("node", ["write.js"], server);
  await runPage(join(server, "dist", "client"), "index.html");
  return sizes.join(", ");
}
