/** Runs a job in a new process, or a new page, of each runtime. */
import { execFile, execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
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
