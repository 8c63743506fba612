// Robert Penner's families. Each curve is a constant that calls nothing at
// import, so a bundle holds only those that it names, and each is short enough
// for an optimising compiler to inline into a frame loop. Where a product can
// be -0 at the start, `0 +` makes it 0.
import type { Easing } from "./types.ts";

/** Even speed. */
export const linear: Easing = (t): number => t;

/** Speeds up with the square of time. */
export const quadIn: Easing = (t): number => t * t;
/** {@linkcode quadIn} turned round, so that it ends as that starts. */
export const quadOut: Easing = (t): number => t * (2 - t);
/** {@linkcode quadIn}, then {@linkcode quadOut}. */
export const quadInOut: Easing = (t): number =>
  t < 0.5 ? quadIn(2 * t) / 2 : 1 - quadIn(2 - 2 * t) / 2;

/** Speeds up with the cube of time. */
export const cubicIn: Easing = (t): number => t * t * t;
/** {@linkcode cubicIn} turned round, so that it ends as that starts. */
export const cubicOut: Easing = (t): number => 1 - cubicIn(1 - t);
/** {@linkcode cubicIn}, then {@linkcode cubicOut}. */
export const cubicInOut: Easing = (t): number =>
  t < 0.5 ? cubicIn(2 * t) / 2 : 1 - cubicIn(2 - 2 * t) / 2;

/** Speeds up with the fourth power of time. */
export const quartIn: Easing = (t): number => t * t * t * t;
/** {@linkcode quartIn} turned round, so that it ends as that starts. */
export const quartOut: Easing = (t): number => 1 - quartIn(1 - t);
/** {@linkcode quartIn}, then {@linkcode quartOut}. */
export const quartInOut: Easing = (t): number =>
  t < 0.5 ? quartIn(2 * t) / 2 : 1 - quartIn(2 - 2 * t) / 2;

/** Speeds up with the fifth power of time. */
export const quintIn: Easing = (t): number => t * t * t * t * t;
/** {@linkcode quintIn} turned round, so that it ends as that starts. */
export const quintOut: Easing = (t): number => 1 - quintIn(1 - t);
/** {@linkcode quintIn}, then {@linkcode quintOut}. */
export const quintInOut: Easing = (t): number =>
  t < 0.5 ? quintIn(2 * t) / 2 : 1 - quintIn(2 - 2 * t) / 2;

/** Speeds up along a quarter of a sine wave. */
export const sineIn: Easing = (t): number =>
  1 - Math.sin((1 - t) * Math.PI / 2);
/** {@linkcode sineIn} turned round, so that it ends as that starts. */
export const sineOut: Easing = (t): number => 1 - sineIn(1 - t);
/** Half a sine wave, from trough to crest. */
export const sineInOut: Easing = (t): number => (1 - Math.cos(t * Math.PI)) / 2;

/** Doubles its speed ten times. Scaled to start at 0, without a jump. */
export const expoIn: Easing = (t): number => (2 ** (10 * t) - 1) / 1023;
/** {@linkcode expoIn} turned round, so that it ends as that starts. */
export const expoOut: Easing = (t): number => 1 - expoIn(1 - t);
/** {@linkcode expoIn}, then {@linkcode expoOut}. */
export const expoInOut: Easing = (t): number =>
  t < 0.5 ? expoIn(2 * t) / 2 : 1 - expoIn(2 - 2 * t) / 2;

/** Speeds up along a quarter of a circle. */
export const circIn: Easing = (t): number =>
  1 - Math.sqrt(Math.max(0, 1 - t * t));
/** {@linkcode circIn} turned round, so that it ends as that starts. */
export const circOut: Easing = (t): number => 1 - circIn(1 - t);
/** {@linkcode circIn}, then {@linkcode circOut}. */
export const circInOut: Easing = (t): number =>
  t < 0.5 ? circIn(2 * t) / 2 : 1 - circIn(2 - 2 * t) / 2;

/** Draws back by a tenth of the way before it sets off. */
export const backIn: Easing = (t): number =>
  t * t * t - 1.70158 * t * t * (1 - t);
/** {@linkcode backIn} turned round, so that it ends as that starts. */
export const backOut: Easing = (t): number => 1 - backIn(1 - t);
/** Draws back, then overshoots, each by a tenth of the way. */
export const backInOut: Easing = (t): number => {
  const u = t < 0.5 ? 2 * t : 2 - 2 * t;
  const half = u * u * (3.5949095 * u - 2.5949095) / 2;
  return t < 0.5 ? 0 + half : 1 - half;
};

/** Swings ever wider, then lets go. */
export const elasticIn: Easing = (t): number =>
  0 + expoIn(t) * Math.cos((1 - t) * Math.PI / 0.15);
/** {@linkcode elasticIn} turned round, so that it ends as that starts. */
export const elasticOut: Easing = (t): number => 1 - elasticIn(1 - t);
/** Swings ever wider, crosses over, and swings to rest. */
export const elasticInOut: Easing = (t): number => {
  const u = Math.abs(2 * t - 1);
  const half = expoIn(1 - u) * Math.cos(u * Math.PI / 0.225) / 2;
  return t < 0.5 ? 0 + half : 1 - half;
};

/** Three growing hops, then a leap to the end. */
export const bounceIn: Easing = (t): number => {
  // Four parabolas of one curvature, which touch 0 at these elevenths.
  const x = 11 * t;
  return Math.max(
    x * (1 - x),
    (x - 1) * (3 - x),
    (x - 3) * (7 - x),
    (x - 7) * (15 - x),
  ) / 16;
};
/** {@linkcode bounceIn} turned round, so that it ends as that starts. */
export const bounceOut: Easing = (t): number => 1 - bounceIn(1 - t);
/** {@linkcode bounceIn}, then {@linkcode bounceOut}. */
export const bounceInOut: Easing = (t): number =>
  t < 0.5 ? bounceIn(2 * t) / 2 : 1 - bounceIn(2 - 2 * t) / 2;
