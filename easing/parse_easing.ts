import { refuse } from "./_check.ts";
import { mirror, turn } from "./_directions.ts";
import { invalid } from "./_invalid.ts";
import { nearest } from "./_nearest.ts";
import { cubicBezier } from "./cubic_bezier.ts";
import {
  bounceIn,
  circIn,
  cubicIn,
  expoIn,
  linear,
  quadIn,
  quartIn,
  quintIn,
  sineIn,
} from "./penner.ts";
import { piecewiseLinear } from "./piecewise_linear.ts";
import { steps } from "./steps.ts";
import { createBackIn, createElasticIn, createPowerIn } from "./tunable.ts";
import type { Easing, EasingInput } from "./types.ts";

const FAMILIES: Record<string, Easing> = {
  quad: quadIn,
  cubic: cubicIn,
  quart: quartIn,
  quint: quintIn,
  sine: sineIn,
  expo: expoIn,
  circ: circIn,
  bounce: bounceIn,
  quadratic: quadIn,
  quartic: quartIn,
  quintic: quintIn,
  sinusoidal: sineIn,
  exponential: expoIn,
  circular: circIn,
  power0: linear,
  power1: quadIn,
  power2: cubicIn,
  power3: quartIn,
  power4: quintIn,
  linear,
  none: linear,
};
const KEYWORDS: Record<string, string> = {
  ease: "cubic-bezier(.25,.1,.25,1)",
  easein: "cubic-bezier(.42,0,1,1)",
  easeout: "cubic-bezier(0,0,.58,1)",
  easeinout: "cubic-bezier(.42,0,.58,1)",
  stepstart: "steps(1,start)",
  stepend: "steps(1)",
};
const cache = new Map<string, Easing>();

function parse(text: string): Easing {
  const [, name = text, list] =
    /^([^(]*)\((.*)\)\s*$/s.exec(text.toLowerCase()) ?? [];
  const key = name.toLowerCase().replace(/[\s._-]/g, "");
  // deno-lint-ignore no-explicit-any
  const args: any = list?.trim()
    ? list.split(",").map((arg) => isNaN(+arg) || !arg.trim() ? arg : +arg)
    : [];
  if (Object.hasOwn(KEYWORDS, key)) return parse(KEYWORDS[key]!);
  if (key === "cubicbezier") return cubicBezier(...args as [0, 0, 0, 0]);
  if (key === "steps") return steps(...args as [0]);
  if (key === "linear" && list) {
    return piecewiseLinear(
      list.split(",").map((stop) =>
        stop.trim().split(/\s+/).map((part) =>
          parseFloat(part) / (part.endsWith("%") ? 100 : 1)
        )
      ),
    );
  }
  const [, before, family, after] =
    /^(?:ease)?(inout|outin|in|out)?(.*?)(?:ease)?(inout|outin|in|out)?$/.exec(
      key,
    )!;
  const direction = before ?? after ?? "inout";
  const ease = family === "back"
    ? createBackIn(...args)
    : family === "elastic"
    ? createElasticIn(...args)
    : family === "power"
    ? createPowerIn(...args)
    : Object.hasOwn(FAMILIES, family!)
    ? FAMILIES[family!]!
    : refuse(
      "ease",
      `a known name, such as "${nearest(key, Object.keys(FAMILIES))}"`,
      text,
    );
  return direction === "in"
    ? ease
    : direction === "out"
    ? turn(ease)
    : mirror(direction === "inout" ? ease : turn(ease));
}

/** Makes an easing from a name, CSS text or four numbers. */
export function parseEasing(
  input: EasingInput,
  eases: Readonly<Record<string, Easing>> = {},
): Easing {
  if (typeof input === "function") return input;
  const text = Array.isArray(input) ? `cubic-bezier(${input})` : input;
  if (typeof text !== "string") {
    invalid(
      "create easing",
      "ease",
      "a function, text or four numbers",
      input,
      TypeError,
    );
  }
  if (Object.hasOwn(eases, text)) return eases[text]!;
  if (!cache.has(text)) {
    if (cache.size > 99) cache.clear();
    cache.set(text, parse(text));
  }
  return cache.get(text)!;
}
