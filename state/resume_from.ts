import type { Interpolated, InterpolateOptions } from "@lissom/interpolate";
import { interpolatorAt } from "@lissom/interpolate/internal";
import { parseTime } from "@lissom/scheduler/internal";
import { animate, type AnimateOptions, type Playback } from "@lissom/timeline";
import { checkRecord } from "./_check.ts";
import { isBranch, partsOf } from "./_shape.ts";

/**
 * Plays the rest of an animation, from a value on its way. The duration is cut
 * to the share of the distance that is left, so the average speed is the same.
 *
 * @example
 * ```ts
 * import { resumeFrom } from "@lissom/state";
 * import { assertEquals } from "@std/assert";
 *
 * using rest = resumeFrom(75, { from: 0, to: 100, duration: "2s" });
 * assertEquals([rest.value, rest.duration], [75, 500]);
 * ```
 */
export function resumeFrom<T = number>(
  value: NoInfer<Interpolated<T>>,
  options: Omit<AnimateOptions<T>, "keyframes" | "spring">,
): Playback<Interpolated<T>> {
  checkRecord("resume", "options", options);
  const { from = 0, to = 1, duration = 300, space, hue, mix } = options;
  const mixing: InterpolateOptions = { space, hue, mix: mix as undefined };
  // A relative end is measured from the first start, not from here.
  const end = interpolatorAt("", from, to, mixing)(1);
  const left = distance(value, end, mixing);
  const share = left && Math.min(left / distance(from, end, mixing), 1);
  const rest = parseTime("resume", "duration", duration) * share;
  return animate({
    ...options,
    from: value,
    to: end,
    // A small bare number gets a warning about seconds, which only the caller's may earn.
    duration: rest >= 10 || +duration < 10 ? rest : `${rest}ms`,
  } as AnimateOptions<T>);
}

/** Measured between the ends, where all text is spelled in one way and unit. */
function distance(
  from: unknown,
  to: unknown,
  mixing: InterpolateOptions,
): number {
  const valueAt = interpolatorAt("", from, to, mixing);
  const far = numbersOf(valueAt(0.75));
  return Math.sqrt(
    numbersOf(valueAt(0.25))
      .reduce((sum, near, index) => sum + ((far[index]! - near) ** 2 || 0), 0),
  );
}

function numbersOf(value: unknown): number[] {
  if (isBranch(value)) return partsOf(value).flatMap(numbersOf);
  if (value instanceof Date) return [+value];
  return Array.from(
    String(value).matchAll(/-?\d*\.?\d+(?:e[-+]?\d+)?/g),
    ([text]) => +text,
  );
}
