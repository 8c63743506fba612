/** Bundles a library with the jobs, into the one script that all runtimes run. */
import { bundle } from "../bundle.ts";

/** The files in libraries/, and their names in reports. */
export const libraries: Record<string, string> = {
  lissom: "Lissom",
  gsap: "GSAP",
  anime: "anime.js",
  motion: "Motion",
  tweenjs: "tween.js",
  shifty: "shifty",
  hand: "Hand-written",
};

export const isPeer = (library: string): boolean =>
  library !== "lissom" && library !== "hand";

/**
 * A script that defines `bench.run(job)`, which resolves to the job's samples,
 * or to `null` if the library cannot do that work. Unless `realTime` is set,
 * the virtual clock is in place before the library loads.
 */
export function createProgram(
  library: string,
  realTime: boolean,
): Promise<string> {
  const source = `
    ${realTime ? "" : 'import "./scripts/bench/install_clock.ts";'}
    import { jobs } from "./scripts/bench/jobs.ts";
    import { library } from "./scripts/bench/libraries/${library}.ts";

    export const run = async (name) =>
      library[jobs[name].needs] ? await jobs[name].run(library) : null;`;
  return bundle(source, {
    format: "iife",
    globalName: "bench",
    define: { "process.env.NODE_ENV": '"production"' },
    // shifty looks for this when it loads.
    banner: { js: "globalThis.self ??= globalThis;" },
    logLevel: "silent",
  });
}
