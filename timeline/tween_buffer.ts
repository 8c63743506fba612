import { linear, parseEasing } from "@lissom/easing";
import type { Time } from "@lissom/scheduler";
import { invalid, parseTime } from "@lissom/scheduler/internal";
import { bufferContent, type Floats } from "./_build/buffer.ts";
import { Player } from "./_play/player.ts";
import { readTiming } from "./_time/timing.ts";
import { checkObject } from "./_build/value_player.ts";
import type { Playback, TimingOptions } from "./types.ts";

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

/** Fills `into` with finite numbers: a list's, or one for all. */
function readNumbers(
  name: string,
  source: ArrayLike<number> | number,
  into: Floats,
): Floats {
  const single = typeof source === "number";
  if (!single && source?.length !== into.length) {
    const requirement = `a number or a list of ${into.length}`;
    invalid(
      "tween a buffer",
      name,
      requirement,
      source?.length ?? source,
      TypeError,
    );
  }
  for (let i = 0; i < into.length; i++) {
    const value = single ? source : source[i]!;
    into[i] = Number.isFinite(value) ? value : NaN;
    if (!Number.isFinite(into[i])) {
      invalid("tween a buffer", `${name}[${i}]`, "a finite number", value);
    }
  }
  return into;
}

/** Each item's delay. */
function readDelays<Buffer>(
  buffer: Buffer,
  count: number,
  delay: TweenBufferOptions<Buffer>["delay"] = 0,
): Float64Array {
  const delays = new Float64Array(count);
  if (typeof delay === "object") readNumbers("delay", delay, delays);
  for (let i = 0; i < count; i++) {
    const time = typeof delay === "function"
      ? delay(i, buffer, count)
      : typeof delay === "object"
      ? delays[i]!
      : delay;
    delays[i] = parseTime("tween a buffer", "delay", time);
  }
  return delays;
}

/**
 * Animates the numbers in a typed array, in place, as one playback: for
 * particles, vertices and instances. Each item has its own delay, and a pass
 * lasts until the last has arrived. A shorter `to` moves only the first items.
 *
 * @example
 * ```ts
 * import { stagger, tweenBuffer } from "@lissom/timeline";
 * import { assertEquals } from "@std/assert";
 *
 * const points = new Float32Array(4);
 * tweenBuffer(points, [8, 4, 8, 4], { stride: 2, duration: 100, delay: stagger(50) })
 *   .pause()
 *   .seek(100);
 * assertEquals([...points], [8, 4, 4, 2]);
 * ```
 */
export function tweenBuffer<Buffer extends NumberBuffer>(
  buffer: Buffer,
  to: ArrayLike<number> | number,
  options: TweenBufferOptions<Buffer> = {},
): Playback<Buffer> {
  checkObject("options", options);
  if (
    !(ArrayBuffer.isView(buffer) && buffer.length >= 0) ||
    typeof buffer[0] === "bigint"
  ) {
    invalid(
      "tween a buffer",
      "buffer",
      "a typed array of numbers",
      buffer,
      TypeError,
    );
  }
  const floats = buffer as NumberBuffer as Floats;
  const { stride = 1 } = options;
  const length = Math.min((to as Floats)?.length ?? Infinity, buffer.length);
  if (!(stride > 0 && Number.isInteger(stride) && length % stride === 0)) {
    invalid("tween a buffer", "stride", `a divisor of ${length}`, stride);
  }
  const timing = readTiming(
    { ...options, delay: 0, yoyoEase: undefined },
    parseEasing,
  );
  const delays = readDelays(buffer, length / stride, options.delay);
  const List = buffer instanceof Float32Array ? Float32Array : Float64Array;
  const from = options.from ?? floats.subarray(0, length);
  const content = bufferContent({
    buffer: floats,
    to: readNumbers("to", to, new List(length)),
    from: readNumbers("from", from, new List(length)),
    stride,
    delays,
    duration: timing.passDuration,
    ease: timing.ease ?? linear,
  });

  // The delay that all items share is the playback's, and is not repeated.
  timing.delay = delays.reduce((a, b) => Math.min(a, b), delays[0] ?? 0);
  delays.forEach((delay, i) => delays[i] = delay - timing.delay);
  timing.passDuration += delays.reduce((a, b) => Math.max(a, b), 0);
  return new Player(timing, content, buffer, options)
    .launch(options) as Playback as Playback<Buffer>;
}
