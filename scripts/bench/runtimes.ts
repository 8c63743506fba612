/** Runs a job in a new process, or a new page, of each runtime. */
import { execFile, execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { serve } from "../serve.ts";
import type { Samples } from "./types.ts";

export interface Runtime extends AsyncDisposable {
  /** Its name and version. */
  title: string;
  isBrowser: boolean;
  run(program: string, job: string): Promise<Samples | null>;
}

const TIMEOUT = 60_000;
const TIMED_OUT = `took over ${TIMEOUT / 1000} s`;

function inProcesses(title: string, command: string, args: string[]): Runtime {
  const folder = Deno.makeTempDirSync({ prefix: "lissom-bench-" });
  const path = join(folder, "job.mjs");
  return {
    title,
    isBrowser: false,
    run(program, job): Promise<Samples | null> {
      // A peer's own timers would keep the process alive.
      writeFileSync(
        path,
        `${program}
        const report = await bench.run("${job}").catch((error) => {
          console.error(error.message);
          process.exit(1);
        });
        process.stdout.write(JSON.stringify(report), () => process.exit());`,
      );
      return new Promise((resolve, reject) =>
        execFile(
          command,
          [...args, path],
          { cwd: folder, timeout: TIMEOUT },
          (error, output, errors) =>
            error
              ? reject(new Error(error.killed ? TIMED_OUT : errors.trim()))
              : resolve(JSON.parse(output)),
        )
      );
    },
    [Symbol.asyncDispose]: () => Deno.remove(folder, { recursive: true }),
  };
}

/**
 * The processor time of a page's main thread, for each frame that reaches the
 * screen in the next `ms`: script, style, layout and paint alike. The page cannot
 * tell, since asking for frames would put the compositor's work back on it.
 */
async function profile(page: Page, ms: number): Promise<number> {
  const browser = page.context().browser()!;
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");
  const spent = async (): Promise<number> =>
    (await session.send("Performance.getMetrics")).metrics
      .find(({ name }) => name === "ThreadTime")!.value * 1000;
  const mark = (): Promise<void> => page.evaluate(() => console.timeStamp());
  await browser.startTracing(page, {
    categories: [
      "disabled-by-default-devtools.timeline.frame",
      "devtools.timeline",
    ],
  });
  await mark();
  const before = await spent();
  await new Promise((resolve) => setTimeout(resolve, ms));
  const time = await spent() - before;
  await mark();
  const events: { name: string; ts: number }[] =
    JSON.parse(`${await browser.stopTracing()}`).traceEvents;
  await session.detach();
  const timesOf = (name: string): number[] =>
    events.filter((event) => event.name === name).map(({ ts }) => ts);
  const [start, end] = timesOf("TimeStamp") as [number, number];
  const frames = timesOf("DrawFrame").filter((ts) => ts > start && ts < end);
  return time / Math.max(frames.length, 1);
}

async function inPages(): Promise<Runtime> {
  const { launchChromium } = await import("../chromium.ts");
  const browser = await launchChromium([
    "--js-flags=--expose-gc",
    "--enable-precise-memory-info",
  ]);
  const files: Record<string, string> = {
    "/index.html": '<!doctype html><body><script src="job.js"></script>',
  };
  const server = serve((path) => files[path]);
  return {
    title: `Chromium ${browser.version().split(".")[0]}`,
    isBrowser: true,
    async run(program, job): Promise<Samples | null> {
      files["/job.js"] = program;
      // Each such page has a context, and so a renderer process, to itself.
      const page = await browser.newPage();
      const timer = setTimeout(
        () => page.close({ reason: TIMED_OUT }),
        TIMEOUT,
      );
      try {
        await page.exposeFunction(
          "mainThreadPerFrame",
          (ms: number) => profile(page, ms),
        );
        await page.goto(server.url);
        return JSON.parse(
          await page.evaluate(`bench.run("${job}").then(JSON.stringify)`),
        );
      } finally {
        clearTimeout(timer);
        await page.close();
      }
    },
    async [Symbol.asyncDispose](): Promise<void> {
      await browser.close();
      await server[Symbol.asyncDispose]();
    },
  };
}

export const runtimes: Record<string, () => Runtime | Promise<Runtime>> = {
  node() {
    const version = execFileSync("node", ["-p", "process.versions.node"]);
    return inProcesses(`Node ${`${version}`.trim()}`, "node", ["--expose-gc"]);
  },
  deno: () =>
    inProcesses(`Deno ${Deno.version.deno}`, Deno.execPath(), [
      "run",
      "--allow-all",
      "--no-config",
      "--no-code-cache",
      "--v8-flags=--expose-gc",
    ]),
  chromium: inPages,
};
