/** `npm run bench:page`: what scenes cost a page in Chromium, beside the peers. */
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import process from "node:process";
import { parseArgs } from "node:util";
import { launchChromium } from "../../chromium.ts";
import { writeJson } from "../../files.ts";
import { select } from "../../select.ts";
import { bundleScene, measure, type Trial } from "./measure.ts";
import { type Outcome, toTable } from "./report.ts";
import type { Scene } from "./scene.ts";

const SCENES = readdirSync(new URL("scenes", import.meta.url))
  .filter((file) => /^[^_].*\.ts$/.test(file))
  .map((file) => file.slice(0, -".ts".length))
  .sort();

const HELP = `npm run bench:page -- [scenes] [options]

  scenes           ${SCENES.join(", ")}
  --libraries a,b  those whose names start so, such as lissom,gsap
  --sizes a,b      counts, in place of each scene's own
  --rounds n       pages per library and size (default 5)
  --json file      write every sample
  --profile file   write a .cpuprofile of the last page; it slows the pages`;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    libraries: { type: "string", default: "" },
    sizes: { type: "string" },
    rounds: { type: "string", default: "5" },
    json: { type: "string" },
    profile: { type: "string" },
    help: { type: "boolean", short: "h" },
  },
});
const rounds = Number(flags.rounds);
const sizes = flags.sizes?.split(",").map(Number);
const isCount = (value: number) => Number.isInteger(value) && value > 0;
if (flags.help || ![rounds, ...sizes ?? []].every(isCount)) {
  console.log(HELP);
  process.exit(flags.help ? 0 : 2);
}
const names = select("scene", SCENES, positionals);
const prefixes = flags.libraries.toLowerCase().split(",");

await using browser = await launchChromium();

/** Takes the libraries in turn, so that a busy spell falls on them all. */
async function compare(
  trial: Omit<Trial, "library">,
): Promise<Record<string, Outcome>> {
  const outcomes = Object.keys(trial.scene.libraries)
    .filter((library) => prefixes.some((prefix) => library.startsWith(prefix)))
    .map((library): [string, Outcome] => [library, { samples: [] }]);
  for (let round = 0; round < rounds; round++) {
    const order = round % 2 ? outcomes.toReversed() : outcomes;
    for (const [library, outcome] of order) {
      if (outcome.error) continue;
      try {
        outcome.samples.push(
          await measure(browser, { ...trial, library }, flags.profile),
        );
      } catch (error) {
        outcome.error = (error as Error).message.split("\n")[0];
        process.exitCode = 1;
      }
    }
  }
  return Object.fromEntries(outcomes);
}

console.log(
  `Chromium ${browser.version()}, ${cpus()[0]?.model}, ${cpus().length} cores`,
);
const results = [];
for (const name of names) {
  const { scene }: { scene: Scene } = await import(`./scenes/${name}.ts`);
  const files = await bundleScene(name);
  for (const size of sizes ?? scene.sizes) {
    const outcomes = await compare({ scene, files, size });
    console.log(`\n${name}, ${size}: ${scene.title}\n\n${toTable(outcomes)}`);
    results.push({ scene: name, size, outcomes });
  }
}
if (flags.json) writeJson(flags.json, results);
