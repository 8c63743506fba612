import { mirror, turn } from "./_directions.ts";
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
  "none": () => linear,
};

/** The "in" form of each family. */
export const FAMILIES: Record<string, Maker> = {
  quad: () => quadIn,
  cubic: () => cubicIn,
  quart: () => quartIn,
  quint: () => quintIn,
  sine: () => sineIn,
  expo: () => expoIn,
  circ: () => circIn,
  bounce: () => bounceIn,
  back: (overshoot: number) => createBackIn(overshoot),
  elastic: (amplitude: number, period: number) =>
    createElasticIn(amplitude, period),
  power: (exponent: number) => createPowerIn(exponent),
  power0: () => linear,
  power1: () => quadIn,
  power2: () => cubicIn,
  power3: () => quartIn,
  power4: () => quintIn,
  quadratic: () => quadIn,
  quartic: () => quartIn,
  quintic: () => quintIn,
  sinusoidal: () => sineIn,
  exponential: () => expoIn,
  circular: () => circIn,
};

/** Penner gave these in-out forms other settings, to make up for the halving. */
export const IN_OUT_DEFAULTS: Record<string, number[]> = {
  back: [2.5949095],
  elastic: [1, 0.45],
};

/** What each direction makes of an "in" form. */
export const DIRECTIONS: Record<string, (ease: Easing) => Easing> = {
  in: (ease) => ease,
  out: turn,
  inout: mirror,
  outin: (ease) => mirror(turn(ease)),
};
