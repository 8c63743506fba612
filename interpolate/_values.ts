import { round as roundTo } from "@lissom/color/internal";
import { type Easing, parseEasing } from "@lissom/easing";
import { isText, textInterpolator } from "./_css/text.ts";
import { INSTANCES, isQuaternion } from "./_instances.ts";
import { joinKeyframes, type Segment } from "./_keyframes.ts";
import { resolveRelative } from "./_css/relative.ts";
import {
  type Blend,
  lerp,
  type Pairer,
  pairParts,
  refuse,
} from "./_structure.ts";
import { slerp } from "./slerp.ts";
import type { InterpolateOptions, Mixer } from "./types.ts";

/** What applies to every part of two ends. */
export interface Pairing {
  options: InterpolateOptions;
  /** Rounding multiplies by this; 0 stands for no rounding. */
  scale: number;
  segment: Segment;
}

/** A mixer that needs to know more than its two ends. */
export interface BuiltInMixer extends Mixer<unknown> {
  pairerFor?: (pairing: Pairing) => Pairer;
  /** Whether it treats each part of a value alone, so a tween may hand it the parts. */
  isPartwise?: boolean;
}

const WHOLE_WAY: Segment = { turn: 0.5, span: 1 };

function pairDates(path: string, from: Date, to: unknown): Blend {
  for (const end of [from, to]) {
    if (!(end instanceof Date && Number.isFinite(+end))) {
      refuse(path, "a valid Date", end, TypeError);
    }
  }
  const line = lerp(+from, +(to as Date));
  return (t) => new Date(Math.round(line(t)));
}

/** Pairs any two values, with errors that name paths below `path`. */
export function interpolatorAt(
  path: string,
  from: unknown,
  to: unknown,
  options: InterpolateOptions = {},
  segment: Segment = WHOLE_WAY,
): Blend {
  const { round = false } = options;
  // The commonest pair needs nothing that is set up below.
  if (
    round === false && options.mix === undefined &&
    Number.isFinite(from) && Number.isFinite(to)
  ) return lerp(from as number, to as number);
  if (!/^(true|false|1?\d)$/.test(`${round}`)) {
    refuse("round", "a boolean, or 0 to 19 decimals", round);
  }
  const scale = round === !!round ? +round : 10 ** +round;

  const pairerWith = (mix: unknown): Pairer => (path, from, to, depth) => {
    to = resolveRelative(path, from, to);
    if (
      mix === slerp ||
      mix === undefined && isQuaternion(from) && isQuaternion(to)
    ) {
      return slerp(from as never, to as never) as Blend;
    }
    const builtIn = (mix as BuiltInMixer | undefined)?.pairerFor;
    if (builtIn) {
      return builtIn({ options, scale, segment })(path, from, to, depth);
    }
    if (
      mix !== undefined && (typeof mix !== "object" || typeof from !== "object")
    ) {
      const mixed = typeof mix === "function" && mix(from, to);
      return typeof mixed === "function"
        ? (t) => mixed(t)
        : refuse("mix", "a function that returns a function", mix, TypeError);
    }
    if (from !== to && from instanceof Date) return pairDates(path, from, to);
    if (
      from !== to && isText(from) && isText(to) &&
      (typeof from === "string" || typeof to === "string")
    ) {
      return textInterpolator(path, `${from}`, `${to}`, options, scale);
    }
    const pairerOf = (key: string | number): Pairer =>
      // An inherited `constructor` is no mixer.
      pairerWith(
        Object.hasOwn(mix ?? {}, key)
          ? (mix as Record<string, unknown>)[key]
          : undefined,
      );
    const blend = pairParts(path, from, to, depth, pairerOf, INSTANCES);
    return scale && typeof from === "number"
      ? (t) => t && t !== 1 ? roundTo(blend(t) as number, scale) : blend(t)
      : blend;
  };
  return pairerWith(options.mix)(path, from, to, 0);
}

/**
 * Joins keyframes of any values, with errors that name paths below `path`.
 * `current` is the value of the property that they are for, if there is one.
 */
export function keyframesAt(
  path: string,
  list: readonly unknown[],
  options: InterpolateOptions & {
    eases?: Readonly<Record<string, Easing>> | undefined;
  } = {},
  current?: unknown,
): Blend {
  // A mixer of whole values may take values of unlike kinds.
  const mix = options.mix as BuiltInMixer | undefined;
  const like = mix && !mix.isPartwise ? undefined : current ?? list?.[0];
  return joinKeyframes(
    path,
    list,
    (from, to, segment) => interpolatorAt(path, from, to, options, segment),
    (ease) => parseEasing(ease, options.eases),
    like,
  );
}
