/** From the samples of a run to the figures of its rows. */
import { isPeer } from "./programs.ts";
import { rows } from "./rows.ts";
import type { Samples } from "./types.ts";

/** What one library did in one job. */
export interface Outcome {
  rounds: Samples[];
  error?: string;
}

/** Outcomes by job and library, on one runtime. */
export interface Run {
  runtime: string;
  outcomes: Record<string, Record<string, Outcome>>;
}

export interface Cell {
  library: string;
  /**
   * For a time, the lowest of the rounds' medians, since a busy machine only ever
   * adds to one. For memory, the middle one.
   */
  median: number;
  /** Over the samples of all rounds. */
  p99: number;
  error?: string;
}

function quantile(values: number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (sorted.length - 1) * share;
  const below = sorted[Math.floor(at)] ?? NaN;
  return below + ((sorted[Math.ceil(at)] ?? NaN) - below) * (at % 1);
}

/** A cell for each library that took part in a row. */
export function cellsOf(run: Run, id: string): Cell[] {
  const { job, metric, unit } = rows[id]!;
  return Object.entries(run.outcomes[job] ?? {})
    .filter(([, { rounds, error }]) => rounds.length || error)
    .map(([library, { rounds, error }]) => {
      const samples = (error ? [] : rounds)
        .map((round) => round[metric]!)
        .filter((values) => values.length);
      const medians = samples.map((values) => quantile(values, 0.5));
      return {
        library,
        median: quantile(medians, unit === "ms" ? 0 : 0.5),
        p99: quantile(samples.flat(), 0.99),
        error,
      };
    });
}

function best(cells: Cell[], wanted: (library: string) => boolean): number {
  const medians = cells
    .filter(({ library, median }) => wanted(library) && !isNaN(median))
    .map((cell) => cell.median);
  return medians.length ? Math.min(...medians) : NaN;
}

/** The peers that take over twice the time of the fastest in a job. */
function farBehind(outcomes: Record<string, Outcome>): string[] {
  const times = Object.entries(outcomes).flatMap(([library, { rounds }]) => {
    const samples = rounds[0]?.frame ?? rounds[0]?.creation;
    return samples && isPeer(library) ? [{ library, samples }] : [];
  });
  const fastest = Math.min(
    ...times.map(({ samples }) => quantile(samples, 0.5)),
  );
  // By its best sample, so that a busy spell does not put a peer out.
  return times.filter(({ samples }) => Math.min(...samples) > 2 * fastest).map((
    peer,
  ) => peer.library);
}

/** The libraries whose figures in a job may decide one of Lissom's goals. */
export function contenders(
  job: string,
  outcomes: Record<string, Outcome>,
): string[] {
  // A goal that cannot be judged without a figure depends on it.
  const decides = (key: "peer" | "hand"): boolean =>
    Object.values(rows).some((row) =>
      row.job === job && row.goal &&
      isNaN(
        row.goal.figure({ lissom: 1, peer: 1, hand: 1, base: 1, [key]: NaN }),
      )
    );
  const behind = farBehind(outcomes);
  return Object.keys(outcomes).filter((library) =>
    library === "lissom" || library === "other" ||
    decides(isPeer(library) ? "peer" : "hand") && !behind.includes(library)
  );
}

/** Three significant digits, with separators. */
export function formatNumber(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

export function formatAmount(value: number, unit: string): string {
  if (isNaN(value)) return "too slow to tell";
  if (unit === "ms" && value < 0.01) return `${formatNumber(value * 1000)} µs`;
  if (unit === "B" && value >= 10_000) {
    return `${formatNumber(value / 1000)} kB`;
  }
  return `${formatNumber(value)} ${unit}`.trim();
}

/** How Lissom stands against a row's goal, if the run has what that takes. */
export function verdictOf(run: Run, id: string): string {
  const { goal } = rows[id]!;
  if (!goal) return "";
  const cells = cellsOf(run, id);
  const isLissom = (library: string): boolean => library === "lissom";
  const figure = goal.figure({
    lissom: best(cells, isLissom),
    peer: best(cells, isPeer),
    hand: best(cells, (library) => library === "hand"),
    base: goal.base ? best(cellsOf(run, goal.base), isLissom) : NaN,
  });
  if (isNaN(figure)) return "";
  const word = goal.isMet(figure) ? "met" : "MISSED";
  return `${word} (${goal.text}): ${goal.describe(formatNumber(figure))}`;
}
