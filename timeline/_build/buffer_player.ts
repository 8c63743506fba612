import { linear } from "@lissom/easing";
import { checkObject, invalid, parseTime } from "@lissom/scheduler/internal";
import { Player } from "../_play/player.ts";
import { readTiming } from "../_time/timing.ts";
import type { Values } from "../_value/values.ts";
import type { NumberBuffer, TweenBufferOptions } from "../buffer_types.ts";
import { bufferContent, type Floats } from "./buffer.ts";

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

/** What `tweenBuffer` does. */
export function startBuffer<Buffer extends NumberBuffer>(
  values: Values,
  buffer: Buffer,
  to: ArrayLike<number> | number,
  options: TweenBufferOptions<Buffer>,
): Player {
  checkObject("tween a buffer", "options", options);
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
    values.ease,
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
  return new Player(timing, content, buffer, options).launch(options);
}
