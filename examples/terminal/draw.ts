/** Turns a scene into lines of text. */
import { toRgba } from "@lissom/lissom";
import { CHART_TIME, type Sample, type Scene } from "./scene.ts";

export const COLUMNS = 66;
export const ROWS = 20;

const LEFT = 2;
const WIDTH = COLUMNS - 2 * LEFT;
const TITLE_ROWS = 5;
const CHART_TOP = 9;
const CHART_ROWS = 8;
const DIM = "#77778a";
const GOAL = "#ff9f5a";
const TRACE = "#4cb8ff";

const GLYPHS: Record<string, string> = {
  L: "##..... ##..... ##..... ##..... ##..... ##..... #######",
  I: ".######. ...##... ...##... ...##... ...##... ...##... .######.",
  S: ".###### ##..... ##..... .#####. .....## .....## ######.",
  O: ".#####. ##...## ##...## ##...## ##...## ##...## .#####.",
  M: "##...## ###.### ####### ##.#.## ##...## ##...## ##...##",
};

/** The bit of each dot in a Braille character, by row and column. */
const DOTS = [[1, 8], [2, 16], [4, 32], [64, 128]];

interface Cell {
  text: string;
  color?: string | undefined;
}
type Grid = Cell[][];

function write(
  grid: Grid,
  x: number,
  y: number,
  text: string,
  color?: string,
): void {
  [...text].forEach((text, i) => {
    if (grid[y]?.[x + i]) grid[y][x + i] = { text, color };
  });
}

function drawTitle(grid: Grid, { letters, rule, caption }: Scene): void {
  letters.forEach(({ glyph, y, color }, index) => {
    const bitmap = GLYPHS[glyph]!.split(" ");
    for (let row = 0; row < TITLE_ROWS; row++) {
      // Half blocks make two pixels of each cell.
      const top = row * 2 - 3 - Math.round(y);
      const pixel = (dy: number, x: number) => +(bitmap[top + dy]?.[x] === "#");
      const cells = [...bitmap[0]!].map((_, x) =>
        " ▀▄█"[pixel(0, x) + 2 * pixel(1, x)]
      );
      write(
        grid,
        5 + index * 10 - +(glyph === "I"),
        row,
        cells.join(""),
        color,
      );
    }
  });
  const half = Math.round(rule.width * WIDTH / 2);
  write(grid, COLUMNS / 2 - half, TITLE_ROWS, "─".repeat(2 * half), DIM);
  const indent = (COLUMNS - caption.text.length) >> 1;
  write(grid, indent, TITLE_ROWS + 1, caption.text.slice(0, caption.shown));
}

/** Plots the spring and its goal against time, in Braille dots. */
function drawChart(grid: Grid, samples: Sample[]): void {
  const plot = (time: number, value: number, color: string): void => {
    const x = Math.round(time / CHART_TIME * (WIDTH * 2 - 1));
    const y = Math.round((1.05 - value) / 1.15 * (CHART_ROWS * 4 - 1));
    const cell = grid[CHART_TOP + (y >> 2)]![LEFT + (x >> 1)]!;
    const dots = cell.color === color ? cell.text.charCodeAt(0) : 0x2800;
    cell.text = String.fromCharCode(dots | DOTS[y & 3]![x & 1]!);
    cell.color = color;
  };
  for (const { time, goal } of samples) {
    if (time % 150 < 75) plot(time, goal, GOAL);
  }
  samples.forEach((to, index) => {
    const from = samples[index - 1] ?? to;
    for (let time = from.time; time < to.time; time += 4) {
      const share = (time - from.time) / (to.time - from.time);
      plot(time, from.value + (to.value - from.value) * share, TRACE);
    }
  });
}

function drawRail(grid: Grid, { width, note, samples }: Scene["chart"]): void {
  const row = CHART_TOP + CHART_ROWS + 1;
  write(grid, LEFT, row, "┄".repeat(Math.round(width * WIDTH)), DIM);
  const last = samples.at(-1);
  if (!last) return;
  const column = (value: number) =>
    LEFT + Math.round((value + 0.1) / 1.15 * (WIDTH - 1));
  write(grid, column(last.goal), row, "┃", GOAL);
  write(grid, column(last.value), row, "●", TRACE);
  write(grid, LEFT, CHART_TOP - 1, note);
  const velocity = `${(Math.round(last.velocity * 10) / 10).toFixed(1)}/s`;
  write(grid, LEFT, row + 1, `velocity ${velocity}`.padStart(WIDTH), DIM);
}

function paint({ text, color }: Cell): string {
  if (!color || text === " ") return text;
  const channels = toRgba(color).slice(0, 3).map(Math.round);
  return `\x1b[38;2;${channels.join(";")}m${text}\x1b[39m`;
}

/** The picture, as `ROWS` lines of at most `COLUMNS` characters. */
export function draw(scene: Scene, colored: boolean): string[] {
  const grid: Grid = Array.from(
    { length: ROWS },
    () => Array.from({ length: COLUMNS }, () => ({ text: " " })),
  );
  drawTitle(grid, scene);
  drawChart(grid, scene.chart.samples);
  drawRail(grid, scene.chart);
  return grid.map((row) =>
    row.map((cell) => colored ? paint(cell) : cell.text).join("").trimEnd()
  );
}
