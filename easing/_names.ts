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
  sineInOut,
} from "./penner.ts";
import { type StepPosition, steps } from "./steps.ts";
import { createBackIn, createElasticIn, createPowerIn } from "./tunable.ts";
import type { Easing } from "./types.ts";

/** Makes a curve from the arguments in its text, and checks them itself. */
export type Maker = (...args: never[]) => Easing;

/** Curves that take no direction. A maker's length is the most that it takes. */
export const WHOLE_CURVES: Record<string, Maker> = {
  "ease": () => cubicBezier(0.25, 0.1, 0.25, 1),
  "ease-in": () => cubicBezier(0.42, 0, 1, 1),
  "ease-out": () => cubicBezier(0, 0, 0.58, 1),
  "ease-in-out": () => cubicBezier(0.42, 0, 0.58, 1),
  "cubic-bezier": cubicBezier,
  "step-start": () => steps(1, "start"),
  "step-end": () => steps(1),
  "steps": (count: number, position: StepPosition) => steps(count, position),
  "linear": () => linear,
  "swing": () => sineInOut,
  "none": () => linear,
  "Linear.None": () => linear,
  "Linear.easeNone": () => linear,
};

/** The "in" form of each family. */
export const FAMILIES: Record<string, Maker> = {
  quad: () => quadIn,
  quadratic: () => quadIn,
  power1: () => quadIn,
  cubic: () => cubicIn,
  power2: () => cubicIn,
  quart: () => quartIn,
  quartic: () => quartIn,
  power3: () => quartIn,
  quint: () => quintIn,
  quintic: () => quintIn,
  power4: () => quintIn,
  strong: () => quintIn,
  sine: () => sineIn,
  sinusoidal: () => sineIn,
  exp: () => expoIn,
  expo: () => expoIn,
  exponential: () => expoIn,
  circ: () => circIn,
  circle: () => circIn,
  circular: () => circIn,
  bounce: () => bounceIn,
  back: (overshoot: number) => createBackIn(overshoot),
  elastic: (amplitude: number, period: number) =>
    createElasticIn(amplitude, period),
  power: (exponent: number) => createPowerIn(exponent),
  poly: (exponent: number) => createPowerIn(exponent ?? 3),
  power0: () => linear,
  linear: () => linear,
};

/** A direction without a family, as in anime.js's `out(2)`, is a power. */
export const ONLY_DIRECTION: Maker = (exponent: number) =>
  createPowerIn(exponent ?? 1.68);

/** Other libraries take a spring as an ease, so an error says how it is given here. */
export const FOR_SPRING =
  "(for a spring, use the option spring or springEasing())";

/** What to suggest for the curves of other libraries that have no name here. */
export const INSTEAD: Record<string, string> = {
  anticipate: "backInOut",
  slow: "quadOutIn",
  expoScale: "expoIn",
  rough: "linear(0, 0.6, 0.3, 1)",
  irregular: "linear(0, 0.6, 0.3, 1)",
};
