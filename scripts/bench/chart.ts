/** A run as an SVG bar chart: a panel per row, a column per runtime. */
import { isPeer, libraries } from "./programs.ts";
import { type Cell, cellsOf, formatAmount, type Run } from "./results.ts";
import { rows } from "./rows.ts";

const MARGIN = 20;
const LABELS = 92;
const COLUMN = 260;
const BAR = 170;
const LINE = 18;

/** A bar this many times the best peer's is cut, or it would flatten the rest. */
const CUT = 4;

const STYLE = `
  svg { --paper: #fff; --ink: #1f2328; --soft: #59636e; --peer: #9aa4b0; --lissom: #5b4bdb }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #f0f6fc; --soft: #9198a1; --peer: #566170; --lissom: #9d91ff }
  }
  text { font: 12px system-ui, sans-serif; fill: var(--soft) }
  .title { font-size: 13px; font-weight: 600; fill: var(--ink) }
  .paper { fill: var(--paper) }
  .bar { fill: var(--peer) }
  .bar.hand { opacity: 0.45 }
  .lissom, .bar.lissom { fill: var(--lissom); font-weight: 600 }
`;

function text(x: number, y: number, content: string, kind = ""): string {
  return `<text x="${x}" y="${y}" class="${kind}">${content}</text>`;
}

function bar(
  x: number,
  y: number,
  cell: Cell,
  full: number,
  unit: string,
): string {
  const width = Math.round(Math.max(Math.min(cell.median / full, 1) * BAR, 1));
  const isCut = cell.median > full;
  return [
    `<rect x="${x}" y="${
      y - 10
    }" width="${width}" height="12" rx="1.5" class="bar ${cell.library}"/>`,
    isCut
      ? `<path d="M${x + BAR - 16} ${y + 3}l5-14h4l-5 14z" class="paper"/>`
      : "",
    text(x + width + 6, y, formatAmount(cell.median, unit), cell.library),
  ].join("");
}

/** The value that fills a bar. */
function scaleOf(cells: Cell[]): number {
  const medians = (wanted: (library: string) => boolean): number[] =>
    cells.filter((cell) => wanted(cell.library)).map((cell) => cell.median);
  const limit = Math.max(
    CUT * Math.min(...medians(isPeer)),
    // With room to spare, so that a cut bar is still the longer one.
    ...medians((library) => !isPeer(library)).map((median) => 1.5 * median),
  );
  return Math.min(Math.max(...medians(() => true)), limit) || 1;
}

/** Draws the rows that have a goal, memory traffic aside. */
export function toChart(runs: Run[], ids: string[]): string {
  const left = (column: number): number => MARGIN + LABELS + column * COLUMN;
  let y = MARGIN + 12;
  const parts = runs.map((run, i) => text(left(i), y, run.runtime, "title"));

  for (const id of ids) {
    const { title, unit, goal, metric } = rows[id]!;
    const columns = runs.map((run) =>
      cellsOf(run, id).filter((cell) => !isNaN(cell.median))
    );
    const names = Object.keys(libraries).filter((name) =>
      columns.flat().some((cell) => cell.library === name)
    );
    if (!goal || !names.length) continue;
    if (metric === "garbage" || metric === "collections") continue;

    parts.push(text(MARGIN, y += LINE + 12, title, "title"));
    for (const name of names) {
      parts.push(text(MARGIN, y += LINE, libraries[name]!, name));
      columns.forEach((cells, i) => {
        const cell = cells.find(({ library }) => library === name);
        if (cell) parts.push(bar(left(i), y, cell, scaleOf(cells), unit));
      });
    }
  }
  const note = "Medians; shorter is better. A broken bar is off the scale.";
  parts.push(text(MARGIN, y += LINE + 12, note));

  const size = `width="${left(runs.length)}" height="${y + MARGIN}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${
      left(runs.length)
    } ${y + MARGIN}" role="img">`,
    "<title>Lissom beside other animation libraries</title>",
    `<style>${STYLE}</style>`,
    `<rect ${size} rx="6" class="paper"/>`,
    ...parts,
    "</svg>\n",
  ].join("\n");
}
