import type { Target } from "../_value/shape.ts";
import { drawRows } from "./draw_rows.ts";
import {
  createTable,
  FIGURES,
  PASS_DURATION,
  RATE,
  SIZE,
  type Table,
} from "./row.ts";

/** What `store` writes. It is no argument, since that would be boxed. */
export const stored = { value: NaN };

let table: Table | undefined;

/** One row of one number, whose pass is 2 ms long. */
function createStillTable(): Table {
  const still = createTable();
  const { cells, starts } = still;
  cells[SIZE] = cells.length;
  cells[RATE] = 1;
  cells[PASS_DURATION] = 2;
  starts[0] = 0;
  return still;
}

/** Writes one number through the bank of stores, as a row that stands still. */
export function store(target: Target, storeIndex: number): void {
  const { cells, targets } = table ??= createStillTable();
  cells[FIGURES] = storeIndex;
  cells[FIGURES + 1] = cells[FIGURES + 2] = stored.value;
  targets[0] = target;
  drawRows(table, undefined, undefined, 0, 1, 1);
  targets[0] = undefined;
}
