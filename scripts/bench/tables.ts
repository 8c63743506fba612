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

/** Lissom's figure, and each other library's as a multiple of that. */
function markdownRow(run: Run, id: string, names: string[]): string[] {
  const { title, unit } = rows[id]!;
  const cells = cellsOf(run, id);
  const cellOf = (name: string): Cell | undefined =>
    cells.find(({ library }) => library === name);
  const own = cellOf("lissom")?.median ?? NaN;
  return [
    title,
    ...names.map((name) => {
      const cell = cellOf(name);
      if (!cell || cell.error) return cell ? "failed" : "–";
      const ratio = cell.median / own;
      return name === "lissom" || !isFinite(ratio)
        ? formatAmount(cell.median, unit)
        : `${ratio.toLocaleString("en", { maximumSignificantDigits: 2 })}x`;
    }),
  ];
}

function markdownTable(run: Run, ids: string[]): string {
  const names = Object.keys(libraries).filter((name) =>
    ids.some((id) => cellsOf(run, id).some(({ library }) => library === name))
  );
  return [
    ["", ...names.map((name) => libraries[name])],
    ["---", ...names.map(() => "--:")],
    ...ids.map((id) => markdownRow(run, id, names)),
  ].map((line) => `| ${line.join(" | ")} |`).join("\n");
}

export function toMarkdown(runs: Run[], ids: string[]): string {
  return runs.map((run) => {
    const shown = ids.filter((id) => cellsOf(run, id).length);
    return `### ${run.runtime}\n\n${markdownTable(run, shown)}\n`;
  }).join("\n");
}
