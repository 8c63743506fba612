import type { EasingInput } from "@lissom/easing";
import type { Time } from "@lissom/scheduler";

/** Options of {@linkcode stagger}. */
export interface StaggerOptions {
  /** Where the wave starts: `"first"` by default, or an index. */
  from?:
    | "first"
    | "start"
    | "last"
    | "end"
    | "center"
    | "centre"
    | "edges"
    | "random"
    | number
    | undefined;
  /** Columns and rows. The wave then spreads in circles. */
  grid?: readonly number[] | undefined;
  /** In a grid, spreads along one axis only. */
  axis?: "x" | "y" | undefined;
  /** Redistributes the delays between the first and the last. */
  ease?: EasingInput | undefined;
  /** A delay or an amount for all, on top. */
  start?: Time | undefined;
  /** Makes the order of `"random"` the same each time. */
  seed?: number | undefined;
}

/**
 * A delay or a value for each of `count` targets.
 *
 * @internal
 */
export type Stagger<T> = (index: number, target: unknown, count: number) => T;

/**
 * An amount with a unit that is no time, such as `"10px"`.
 *
 * @internal
 */
export type Quantity = `${number}${
  | "%"
  | "px"
  | "em"
  | "rem"
  | "ch"
  | "pt"
  | "fr"
  | "deg"
  | "rad"
  | "turn"
  | `${"v" | "dv" | "sv" | "lv" | "cq"}${"w" | "h" | "min" | "max"}`}`;
