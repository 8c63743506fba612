/** The medians of a scene's rounds, as a table in Markdown. */
import type { Sample } from "./measure.ts";

export interface Outcome {
  samples: Sample[];
  error?: string;
}

const TIMES = ["start", "frame", "total"] as const;
const COUNTS = ["layouts", "styles"] as const;

function median({ samples }: Outcome, key: keyof Sample): number {
  const sorted = samples.map((sample) => sample[key]).sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)]! + sorted[Math.ceil(middle)]!) / 2;
}

/** Beside each time is its ratio to Lissom's: below 1, that row is faster. */
export function toTable(outcomes: Record<string, Outcome>): string {
  const { lissom } = outcomes;
  function time(outcome: Outcome, key: keyof Sample): string {
    const ms = median(outcome, key);
    if (!lissom || lissom.error || outcome === lissom) return ms.toFixed(1);
    return `${ms.toFixed(1)} (${(ms / median(lissom, key)).toFixed(2)}x)`;
  }
  const entries = Object.entries(outcomes);
  const rows = [
    [
      "Library",
      "Start, ms",
      "First frame, ms",
      "Total, ms",
      "Layouts",
      "Styles",
    ],
    ...entries.filter(([, { error }]) => !error).map(([library, outcome]) => [
      library,
      ...TIMES.map((key) => time(outcome, key)),
      ...COUNTS.map((key) => median(outcome, key).toFixed(0)),
    ]),
  ];
  const widths = rows[0]!.map((_, column) =>
    Math.max(...rows.map((row) => row[column]!.length))
  );
  rows.splice(1, 0, widths.map((width) => "-".repeat(width)));
  return [
    ...rows.map((row) =>
      `| ${row.map((cell, i) => cell.padEnd(widths[i]!)).join(" | ")} |`
    ),
    ...entries.flatMap(([library, { error }]) =>
      error ? [`${library} failed: ${error}`] : []
    ),
  ].join("\n");
}
