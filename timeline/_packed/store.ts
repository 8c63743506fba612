import type { Target } from "../_value/shape.ts";
import { drawRows } from "./draw_rows.ts";
import { FIGURES, PASS_DURATION, RATE, SIZE, type Table } from "./row.ts";

/** What `store` writes. It is no argument, since that would be boxed. */
export const stored = { value: NaN };

let table: Table | undefined;

/** One row of one number, whose pass is 2 ms long. */
function createTable(): Table {
  const cells = new Float64Array(FIGURES + 3);
  cells[SIZE] = cells.length;
  cells[RATE] = 1;
  cells[PASS_DURATION] = 2;
  const [targets, eases, extras] = [[undefined], [undefined], [undefined]];
  return { cells, targets, eases, extras, starts: [0] };
}

/** Writes one number through the bank of stores, as a row that stands still. */
export function store(target: Target, storeIndex: number): void {
  const { cells, targets } = table ??= createTable();
  cells[FIGURES] = storeIndex;
  cells[FIGURES + 1] = cells[FIGURES + 2] = stored.value;
  targets[0] = target;
  drawRows(table, undefined, undefined, 0, 1, 1);
  targets[0] = undefined;
}
