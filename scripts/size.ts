/**
 * `npm run size`: what typical imports cost, minified and gzipped. It fails
 * when one is over its ceiling.
 *
 *   --files      lists the minified bytes that each file adds
 *   --peers      measures the like imports of other libraries too
 *   --from dir   measures the npm package installed there, not the sources
 */
import { resolve } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { bundleWithMetafile } from "./bundle.ts";
import { root } from "./workspace.ts";

interface Ceiling {
  names: string;
  from: string;
  bytes: number;
  /** What the path of each file in the bundle must match. */
  only?: RegExp;
}

const CORE = "animate, tween, timeline, spring, stagger";
const ELEMENTS = "tween, timeline, stagger";
const FEATURES =
  "linkScroll, watchScroll, pin, splitText, animateLayout, drag, hover, press";

const CEILINGS: Ceiling[] = [
  { names: "cubicOut", from: "lissom", bytes: 200, only: /(^|\/)easing\// },
  { names: "tween", from: "lissom/mini", bytes: 3000 },
  {
    names: "splitText",
    from: "lissom/dom",
    bytes: 4500,
    only: /(^|\/)(dom|scheduler)\//,
  },
  { names: "animate", from: "lissom/lite", bytes: 8850 },
  {
    names: CORE,
    from: "lissom/lite",
    bytes: 26_350,
    only: /^(?!.*(\/_css\/|\/_path\/|easing\/_parse|color\/_parse))/,
  },
  { names: CORE, from: "lissom", bytes: 40_300 },
  {
    names: ELEMENTS,
    from: "lissom/dom",
    bytes: 60_100,
    only: /^(?!.*dom\/(scroll|text|layout|gesture)\/)/,
  },
  { names: `${ELEMENTS}, ${FEATURES}`, from: "lissom/dom", bytes: 87_650 },
];

const PEERS: [names: string, from: string][] = [
  ["Tween, Group, Easing", "@tweenjs/tween.js"],
  ["animate, createTimeline, spring, stagger", "animejs"],
  ["gsap", "gsap/gsap-core"],
  ["gsap", "gsap"],
  ["animate, spring, stagger", "motion"],
];

const { values: flags } = parseArgs({
  options: {
    files: { type: "boolean" },
    peers: { type: "boolean" },
    from: { type: "string" },
  },
});

/** The gzipped size, and each file's minified bytes from the largest down. */
async function measure(
  statement: string,
  from: string,
): Promise<{ bytes: number; files: [string, number][] }> {
  const contents = `${statement} "${from}";`;
  const folder = resolve(flags.from ?? root);
  const { code, metafile } = await bundleWithMetafile(contents, {
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    ...flags.from && { plugins: [] },
    minify: true,
    logLevel: "silent",
  });
  const files = Object.entries(Object.values(metafile.outputs)[0]!.inputs)
    .map(([path, input]): [string, number] => [path, input.bytesInOutput])
    .filter(([, bytes]) => bytes > 0)
    .sort((a, b) => b[1] - a[1]);
  return { bytes: gzipSync(code, { level: 9 }).length, files };
}

const format = (bytes: number): string =>
  `${bytes.toLocaleString("en").padStart(6)} B`;

function report(
  passed: boolean,
  line: string,
  files: [string, number][],
): void {
  console.log(
    `${passed ? "ok  " : "FAIL"} ${line}`,
  );
  for (const [path, bytes] of files) {
    console.log(`       ${format(bytes)}  ${path}`);
  }
  if (!passed) process.exitCode = 1;
}

for (const { names, from, bytes: limit, only } of CEILINGS) {
  const title = `{ ${names} } from "${from}"`;
  try {
    const { bytes, files } = await measure(`export { ${names} } from`, from);
    const line = `${format(bytes)} of ${format(limit)}  ${title}`;
    report(bytes <= limit, line, flags.files ? files : []);
    const strays = files.filter(([path]) => only && !only.test(path));
    if (only) {
      report(
        !strays.length,
        `${names} bundles nothing that it does not need`,
        strays,
      );
    }
  } catch (error) {
    report(false, `${title}: ${(error as Error).message}`, []);
  }
}

// What a bare import leaves is code that no user can shake off.
const { files } = await measure("import", "lissom");
report(!files.length, 'import "lissom" bundles nothing', files);

for (const [names, from] of flags.peers ? PEERS : []) {
  const { bytes } = await measure(`export { ${names} } from`, from);
  console.log(`peer ${format(bytes)}  { ${names} } from "${from}"`);
}
