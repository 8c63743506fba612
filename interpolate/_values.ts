import { type Easing, parseEasing } from "@lissom/easing";
import { round as roundTo } from "@lissom/color/internal";
import { isText, textInterpolator } from "./_css.ts";
import { joinKeyframes } from "./_keyframes.ts";
import { resolveRelative } from "./_relative.ts";
import {
  type Blend,
  type Pairer,
  pairStructures,
  refuse,
} from "./_structure.ts";
import type { InterpolateOptions, Mixer } from "./types.ts";

/** A mixer that switches from one end to the other, and can be told when. */
export interface SwitchingMixer extends Mixer<unknown> {
  switchingAt?: (turn: number) => Mixer<unknown>;
}

/**
 * Pairs any two values, with errors that name paths below `path`. `turn` is
 * the share of the way at which discrete values switch.
 */
export function interpolatorAt(
  path: string,
  from: unknown,
  to: unknown,
  options: InterpolateOptions = {},
  turn = 0.5,
): Blend {
  const { round = false } = options;
  if (!/^(true|false|1?\d)$/.test(`${round}`)) {
    refuse("round", "a boolean, or 0 to 19 decimals", round);
  }
  // Rounding multiplies by this; 0 stands for no rounding.
  const scale = round === !!round ? +round : 10 ** +round;

  const pairerWith = (mix: unknown): Pairer => (path, from, to, depth) => {
    to = resolveRelative(path, from, to);
    if (
      mix !== undefined && (typeof mix !== "object" || typeof from !== "object")
    ) {
      const mixed = typeof mix === "function" &&
        ((mix as SwitchingMixer).switchingAt?.(turn) ?? mix)(from, to);
      return typeof mixed === "function"
        ? (t) => mixed(t)
        : refuse("mix", "a function that returns a function", mix, TypeError);
    }
    if (
      from !== to && isText(from) && isText(to) &&
      (typeof from === "string" || typeof to === "string")
    ) {
      return textInterpolator(path, `${from}`, `${to}`, options, scale);
    }
    const blend = pairStructures(path, from, to, depth, (key) =>
      // An inherited `constructor` is no mixer.
      pairerWith(
        Object.hasOwn(mix ?? {}, key)
          ? (mix as Record<string, unknown>)[key]
          : undefined,
      ));
    return scale && typeof from === "number"
      ? (t) => t && t !== 1 ? roundTo(blend(t) as number, scale) : blend(t)
      : blend;
  };
  return pairerWith(options.mix)(path, from, to, 0);
}

/** Joins keyframes of any values, with errors that name paths below `path`. */
export function keyframesAt(
  path: string,
  list: readonly unknown[],
  options: InterpolateOptions & {
    eases?: Readonly<Record<string, Easing>> | undefined;
  } = {},
): Blend {
  return joinKeyframes(
    path,
    list,
    (from, to, segment) =>
      interpolatorAt(path, from, to, options, segment.turn),
    (ease) => parseEasing(ease, options.eases),
  );
}
