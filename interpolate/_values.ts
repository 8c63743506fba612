import { isText, textInterpolator } from "./_css.ts";
import { roundTo } from "./_template.ts";
import { resolveRelative } from "./_relative.ts";
import { type Blend, lerp, type Override, pair, refuse } from "./_structure.ts";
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
  if (
    round !== !!round &&
    !(Number.isInteger(round) && +round >= 0 && +round <= 20)
  ) {
    refuse("round", "a boolean, or 0 to 20 decimals", round);
  }
  // Rounding multiplies by this; 0 stands for no rounding.
  const scale = typeof round === "number" ? 10 ** round : +round;

  const override: Override = (path, from, end, mix) => {
    const to = resolveRelative(path, from, end);
    if (typeof mix === "function") {
      const mixed = ((mix as SwitchingMixer).switchingAt?.(turn) ?? mix)(
        from,
        to,
      );
      return typeof mixed === "function"
        ? (t) => mixed(t)
        : refuse("the result of mix", "a function", mixed, TypeError);
    }
    if (
      mix !== undefined && (typeof mix !== "object" || typeof from !== "object")
    ) {
      refuse(
        "mix",
        "a function, or a tree of them shaped like the value",
        mix,
        TypeError,
      );
    }
    if (Number.isFinite(from) && Number.isFinite(to)) {
      const line = lerp(from as number, to as number);
      return scale
        ? (t) => t && t !== 1 ? roundTo(line(t), scale) : line(t)
        : line;
    }
    if (from !== to && isText(from) && isText(to)) {
      return textInterpolator(path, from, to, options, scale);
    }
  };
  return pair(path, from, to, override, options.mix);
}
