/** Runs one library through one scene, in a page of its own. */
import { basename } from "node:path";
import { build } from "esbuild";
import type { Browser } from "playwright-core";
import { workspacePlugin } from "../../bundle.ts";
import { serve } from "../../serve.ts";
import { root } from "../../workspace.ts";
import type { Mark } from "./in_page.ts";
import type { Scene } from "./scene.ts";

const TIMEOUT = 180_000;

/** Times are ms of the main thread's processor time, from before the call. */
export interface Sample {
  /** To the end of its microtasks, and a style and layout pass. */
  start: number;
  /** To the end of the first frame, which holds what a library put off. */
  frame: number;
  /** To the end of the frame after the scene is over. */
  total: number;
  layouts: number;
  styles: number;
}

export interface Trial {
  scene: Scene;
  /** The scene's bundle, by path. */
  files: Record<string, string>;
  library: string;
  size: number;
}

/** Bundles a scene, with each library in a chunk that loads on demand. */
export async function bundleScene(name: string): Promise<Trial["files"]> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { play } from "./scripts/bench/page/in_page.ts";
        export { scene } from "./scripts/bench/page/scenes/${name}.ts";`,
      resolveDir: root,
    },
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    define: { "process.env.NODE_ENV": '"production"' },
    plugins: [workspacePlugin()],
    outdir: "out",
    write: false,
  });
  return Object.fromEntries(
    outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]),
  );
}

/** With `profile`, also writes a profile there that DevTools can open. */
export async function measure(
  browser: Browser,
  { scene, files, library, size }: Trial,
  profile?: string,
): Promise<Sample> {
  const html = `<!doctype html><body>${scene.html(size)}`;
  await using server = serve((path) =>
    path === "/index.html" ? html : files[path]
  );
  // Each such page has a context, and so a renderer process, to itself.
  await using page = await browser.newPage();
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(server.url);

  const session = await page.context().newCDPSession(page);
  const marks = new Map<string, { name: string; value: number }[]>();
  session.on("Performance.metrics", (e) => marks.set(e.title, e.metrics));
  await session.send("Performance.enable");
  if (profile) {
    await session.send("Profiler.enable");
    await session.send("Profiler.setSamplingInterval", { interval: 200 });
    await session.send("Profiler.start");
  }
  const timer = setTimeout(
    () => page.close({ reason: `took over ${TIMEOUT / 1000} s` }),
    TIMEOUT,
  );
  await page.evaluate(
    `import("/stdin.js").then(({ play, scene }) => play(scene, "${library}", ${size}))`,
  ).finally(() => clearTimeout(timer));
  if (errors.length) throw errors[0];
  if (profile) {
    const result = await session.send("Profiler.stop");
    await Deno.writeTextFile(profile, JSON.stringify(result.profile));
  }
  // Its answer follows every event that the session was sent.
  await session.send("Performance.disable");

  const read = (mark: Mark, metric: string): number =>
    marks.get(mark)!.find(({ name }) => name === metric)!.value;
  const until = (mark: Mark, metric: string): number =>
    read(mark, metric) - read("before", metric);
  return {
    start: until("start", "ThreadTime") * 1000,
    frame: until("frame", "ThreadTime") * 1000,
    total: until("total", "ThreadTime") * 1000,
    layouts: until("total", "LayoutCount"),
    styles: until("total", "RecalcStyleCount"),
  };
}
