import { parseEasing } from "@lissom/easing";
import {
  interpolatorAt,
  keyframesAt,
  resolveRelative,
} from "@lissom/interpolate/internal";
import type { Values } from "../_value/values.ts";
import { checkMissing, checkWithAdvice } from "../_value/advice.ts";

/** The full entry's values: CSS text, colours, paths and eases by name. */
export const CSS_VALUES: Values = {
  ease: parseEasing,
  pair: interpolatorAt,
  keyframes: keyframesAt,
  relative: resolveRelative,
  check: checkWithAdvice,
  checkMissing,
};
