/** `npm run bench`: Lissom beside its peers. It asserts no timing. */
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import process from "node:process";
import { parseArgs } from "node:util";
import { writeJson, writeText } from "../files.ts";
import { select } from "../select.ts";
import { type JobName, jobs } from "./jobs.ts";
import { createProgram, libraries } from "./programs.ts";
import { contenders, type Outcome, type Run } from "./results.ts";
import { rows } from "./rows.ts";
import { type Runtime, runtimes } from "./runtimes.ts";
import { toMarkdown, toText } from "./tables.ts";

const HELP = `npm run bench -- [options]

  --runtimes a,b   ${Object.keys(runtimes).join(", ")}
  --rows a,b       ${Object.keys(rows).join(", ")}
  --libraries a,b  ${Object.keys(libraries).join(", ")}
  --rounds n       processes per library and row (default 7); one for a
                   library whose figure cannot decide the row's goal
  --other folder   run the Lissom of another checkout too, to compare
  --markdown file  write the results as tables
  --json file      write every sample
  --from file      report on samples written by --json, and run nothing`;

const { values: flags } = parseArgs({
  options: {
    runtimes: { type: "string", multiple: true },
    rows: { type: "string", multiple: true },
    libraries: { type: "string", multiple: true },
    rounds: { type: "string", default: "7" },
    other: { type: "string" },
    markdown: { type: "string" },
    json: { type: "string" },
    from: { type: "string" },
    help: { type: "boolean", short: "h" },
  },
});
const rounds = Number(flags.rounds);
if (flags.help || !Number.isInteger(rounds) || rounds < 1) {
  console.log(HELP);
  process.exit(flags.help ? 0 : 2);
}

const chosen = select("row", Object.keys(rows), flags.rows);
const ids = Object.keys(rows).filter((id) =>
  chosen.some((other) => other === id || rows[other]!.goal?.base === id)
);
const names = select("library", Object.keys(libraries), flags.libraries)
  .filter((name) => name !== "other" || flags.other);
const programs: Record<string, Promise<string>> = {};

/** Takes the libraries in turn, so that a busy spell falls on them all. */
async function runJob(
  runtime: Runtime,
  job: JobName,
): Promise<Record<string, Outcome>> {
  const { realTime = false } = jobs[job];
  const outcomes: Record<string, Outcome> = Object.fromEntries(
    names.map((name) => [name, { rounds: [] }]),
  );
  const done = new Set<string>();
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 ? names.toReversed() : names) {
      if (done.has(name)) continue;
      try {
        const program = await (programs[name + realTime] ??= createProgram(
          name,
          realTime,
          flags.other,
        ));
        const samples = await runtime.run(program, job);
        if (samples) outcomes[name]!.rounds.push(samples);
        else done.add(name);
      } catch (error) {
        outcomes[name]!.error = (error as Error).message;
        process.exitCode = 1;
        done.add(name);
      }
    }
    // The others would take most of the run's time.
    const kept = contenders(job, outcomes);
    for (const name of names) if (!kept.includes(name)) done.add(name);
  }
  return outcomes;
}

async function runAll(): Promise<Run[]> {
  const runs: Run[] = [];
  console.log(`${cpus()[0]?.model}, ${cpus().length} cores`);
  for (const name of select("runtime", Object.keys(runtimes), flags.runtimes)) {
    await using runtime = await runtimes[name]!();
    const run: Run = { runtime: runtime.title, outcomes: {} };
    for (const id of ids) {
      const { job } = rows[id]!;
      if (jobs[job].browserOnly && !runtime.isBrowser) continue;
      run.outcomes[job] ??= await runJob(runtime, job);
      console.log(toText(run, [id]));
    }
    runs.push(run);
  }
  return runs;
}

const runs: Run[] = flags.from
  ? JSON.parse(readFileSync(flags.from, "utf8"))
  : await runAll();
if (flags.from) runs.forEach((run) => console.log(toText(run, ids)));
if (flags.json) writeJson(flags.json, runs);
if (flags.markdown) writeText(flags.markdown, toMarkdown(runs, ids));
