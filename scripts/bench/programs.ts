/** Bundles a library with the jobs, into the one script that all runtimes run. */
import { join, resolve } from "node:path";
import type { Plugin } from "esbuild";
import { bundle } from "../bundle.ts";

/** The files in libraries/, and their names in reports. */
export const libraries: Record<string, string> = {
  lissom: "Lissom",
  other: "Other checkout",
  gsap: "GSAP",
  anime: "anime.js",
  motion: "Motion",
  tweenjs: "tween.js",
  shifty: "shifty",
  hand: "Hand-written",
};

export const isPeer = (library: string): boolean =>
  !["lissom", "other", "hand"].includes(library);

/** Resolves `@lissom/*` to the sources in another checkout. */
function checkoutPlugin(folder: string): Plugin {
  return {
    name: "lissom-checkout",
    setup(plugin): void {
      plugin.onResolve({ filter: /^@lissom\// }, ({ path }) => {
        const [, member, entry = "mod"] = path.split("/");
        return { path: join(folder, member!, `${entry}.ts`) };
      });
    },
  };
}

/**
 * A script that defines `bench.run(job)`, which resolves to the job's samples,
 * or to `null` if the library cannot do that work. Unless `realTime` is set,
 * the virtual clock is in place before the library loads. `other` is the folder of
 * the checkout that the library of that name comes from.
 */
export function createProgram(
  library: string,
  realTime: boolean,
  other = ".",
): Promise<string> {
  const isOther = library === "other";
  const file = isOther
    ? resolve(other, "scripts/bench/libraries/lissom.ts")
    : `./scripts/bench/libraries/${library}.ts`;
  const source = `
    ${realTime ? "" : 'import "./scripts/bench/install_clock.ts";'}
    import { jobs } from "./scripts/bench/jobs.ts";
    import { library } from ${JSON.stringify(file)};

    export const run = async (name) =>
      library[jobs[name].needs] ? await jobs[name].run(library) : null;`;
  return bundle(source, {
    format: "iife",
    globalName: "bench",
    define: { "process.env.NODE_ENV": '"production"' },
    // shifty looks for this when it loads.
    banner: { js: "globalThis.self ??= globalThis;" },
    logLevel: "silent",
    ...isOther && { plugins: [checkoutPlugin(resolve(other))] },
  });
}
