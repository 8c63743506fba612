/** A run as text for the terminal, and as Markdown. */
import { libraries } from "./programs.ts";
import {
  type Cell,
  cellsOf,
  formatAmount,
  formatNumber,
  type Run,
  verdictOf,
} from "./results.ts";
import { rows } from "./rows.ts";

/** A cell's median or p99, and that as a multiple of Lissom's. */
function describe(
  cells: Cell[],
  cell: Cell,
  key: "median" | "p99",
  unit: string,
): string {
  if (cell.error) return "failed";
  const lissom = cells.find(({ library }) => library === "lissom");
  const ratio = cell[key] / (lissom?.[key] ?? NaN);
  return formatAmount(cell[key], unit) +
    (cell !== lissom && isFinite(ratio) ? ` (${formatNumber(ratio)}x)` : "");
}

export function toText(run: Run, ids: string[]): string {
  return ids.flatMap((id) => {
    const { title, unit, metric } = rows[id]!;
    const cells = cellsOf(run, id);
    if (!cells.length) return [];
    const lines = cells.map((cell) => {
      const p99 = metric === "frame"
        ? `p99 ${describe(cells, cell, "p99", unit)}`
        : "";
      return "  " + libraries[cell.library]!.padEnd(14) +
        describe(cells, cell, "median", unit).padEnd(24) + (cell.error ?? p99);
    });
    const verdict = verdictOf(run, id);
    return [
      `\n${run.runtime}: ${title} [${id}]`,
      ...lines.map((line) => line.trimEnd()),
      ...(verdict ? [`  ${verdict}`] : []),
    ];
  }).join("\n");
}

function markdownTable(run: Run, ids: string[], key: "median" | "p99"): string {
  const names = Object.keys(libraries).filter((name) =>
    Object.values(run.outcomes).some((outcomes) => outcomes[name])
  );
  const hasGoals = key === "median";
  const head = [
    hasGoals ? "Median" : "p99",
    ...names.map((name) => libraries[name]),
    ...(hasGoals ? ["Goal"] : []),
  ];
  const body = ids.map((id) => {
    const { title, unit } = rows[id]!;
    const cells = cellsOf(run, id);
    const figures = names.map((name) => {
      const cell = cells.find(({ library }) => library === name);
      return cell ? describe(cells, cell, key, unit) : "–";
    });
    return [title, ...figures, ...(hasGoals ? [verdictOf(run, id)] : [])];
  });
  const rule = head.map((_, i) => i && i <= names.length ? "--:" : "---");
  return [head, rule, ...body].map((line) => `| ${line.join(" | ")} |`)
    .join("\n");
}

export function toMarkdown(runs: Run[], ids: string[]): string {
  return runs.map((run) => {
    const shown = ids.filter((id) => cellsOf(run, id).length);
    const frames = shown.filter((id) => rows[id]!.metric === "frame");
    return [
      `### ${run.runtime}`,
      markdownTable(run, shown, "median"),
      ...(frames.length ? [markdownTable(run, frames, "p99")] : []),
    ].join("\n\n");
  }).join("\n\n") + "\n";
}
