import type { Time } from "@lissom/scheduler";
import type { TimingOptions } from "./types.ts";

/** A typed array of numbers. */
export type NumberBuffer = ArrayBufferView & ArrayLike<number>;

/** Options of {@linkcode tweenBuffer}. */
export interface TweenBufferOptions<Buffer>
  extends Omit<TimingOptions<Buffer>, "delay" | "yoyoEase"> {
  /** The start values. By default, what the buffer holds. */
  from?: ArrayLike<number> | number | undefined;
  /** How many numbers make one item, 1 by default. */
  stride?: number | undefined;
  /** One delay for all, or one for each item from a list or a function. */
  delay?:
    | Time
    | ArrayLike<number>
    | ((index: number, buffer: Buffer, count: number) => Time)
    | undefined;
}
