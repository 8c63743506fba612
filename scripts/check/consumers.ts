/** Runs and compiles the fixtures in a project that has the package installed. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { writeJson, writeText } from "../files.ts";
import { readEntries } from "../npm/manifest.ts";
import { serve } from "../serve.ts";
import { root } from "../workspace.ts";
import { run, tool } from "./run.ts";

/** Runs a timeline by `import` and by `require`. */
export function runScripts(
  project: string,
  command: string,
  args: string[] = [],
): void {
  for (const script of ["by_import.mjs", "by_require.cjs"]) {
    const output = run(command, [...args, script], project);
    // A script that ran out of work while it waited also exits with 0.
    if (!output.includes("passed")) {
      throw new Error(`${script} ended early:\n${output}`);
    }
  }
}

/** Bun's own command only works if npm ran its install script. */
export function findBun(): string {
  const scope = join(root, "node_modules", "@oven");
  const binaries = (existsSync(scope) ? readdirSync(scope).sort() : [])
    .map((name) => join(scope, name, "bin", "bun"));
  return binaries.find((path) => existsSync(path)) ?? tool("bun");
}

/** Opens a page, which sets `result` to a promise, and expects "passed". */
export async function runPage(folder: string, page: string): Promise<void> {
  const { launchChromium } = await import("../chromium.ts");
  await using server = serve((path) =>
    existsSync(folder + path) ? readFileSync(folder + path, "utf8") : undefined
  );
  await using browser = await launchChromium();
  const tab = await browser.newPage();
  const errors: string[] = [];
  tab.on("pageerror", (error) => errors.push(String(error)));
  await tab.goto(server.url + page);
  const result = await tab.evaluate(`Promise.race([
    globalThis.result,
    new Promise((resolve) => setTimeout(resolve, 20000, "timed out")),
  ])`);
  if (result !== "passed" || errors.length) {
    throw new Error([`The page's result was ${result}`, ...errors].join("\n"));
  }
}

/** Compiles the type fixtures, and the package's own declarations with them. */
export function checkTypes(project: string): void {
  const core = readFileSync(join(project, "types.ts"), "utf8");
  writeText(join(project, "types.cts"), core);
  writeText(
    join(project, "entries.ts"),
    readEntries().filter(({ peer }) => !peer).map(({ npm }) =>
      `import "${npm}";\n`
    ).join(""),
  );
  const setups = {
    // No DOM, no Node types and nothing newer than the code needs.
    bare: {
      files: ["types.ts", "types.cts"],
      options: { module: "nodenext", lib: ["es2022"] },
    },
    bundler: {
      files: ["types.ts", "types_dom.ts", "entries.ts"],
      options: {
        module: "preserve",
        lib: ["es2022", "dom", "esnext.disposable"],
        exactOptionalPropertyTypes: true,
      },
    },
  };
  for (const [name, { files, options }] of Object.entries(setups)) {
    const path = join(project, `tsconfig.${name}.json`);
    writeJson(path, {
      files,
      compilerOptions: {
        strict: true,
        noEmit: true,
        target: "es2022",
        types: [],
        skipDefaultLibCheck: true,
        ...options,
      },
    });
    run(tool("tsc"), ["--project", path], project);
  }
}
