/** Times, eases and springs, as Web Animations take them. */
import type { Time } from "@lissom/scheduler";
import type { SpringOptions } from "@lissom/spring";
import { refuse, refuseAny } from "./refuse.ts";

/** Enough to keep a spring with many swings within a few thousandths. */
const SAMPLES = 300;

export function toMs(time: Time): number {
  const ms = /\ds$/.test(`${time}`)
    ? parseFloat(`${time}`) * 1000
    : +`${time}`.replace("ms", "");
  return ms >= 0 ? ms : refuse(`time ${time}`);
}

export function toEasing(ease: unknown = "linear"): string {
  const easing = typeof ease === "function"
    ? `linear(${
      Array.from({ length: SAMPLES + 1 }, (_, i) => ease(i / SAMPLES))
    })`
    : Array.isArray(ease)
    ? `cubic-bezier(${ease})`
    : `${ease}`;
  return CSS.supports("animation-timing-function", easing)
    ? easing
    : refuse(`ease ${ease}`);
}

/**
 * The time that a spring takes, and its curve. This is the solution in
 * `@lissom/spring`, for a start from rest: the whole of that would not fit here.
 */
export function solve(
  spring: SpringOptions | true,
): [duration: number, ease: (share: number) => number] {
  const {
    stiffness = 170,
    damping = 26,
    mass = 1,
    bounce,
    duration: _,
    ...others
  } = spring as SpringOptions;
  if (typeof spring === "string") refuse(`spring ${spring}`);
  refuseAny(others);
  let ratio = damping / 2 / Math.sqrt(stiffness * mass);
  if (bounce !== undefined) ratio = bounce < 0 ? 1 / (1 + bounce) : 1 - bounce;
  const spread = Math.sqrt(Math.abs(1 - ratio * ratio)) || 1e-9;
  const decay = ratio < 1 ? ratio : 1 / (ratio + spread);
  const settled = Math.log(
    1000 * (1 + (1 + 2 * ratio + decay) * Math.min(11 / decay, 1 / spread)),
  ) / decay;
  return [1000 * settled * Math.sqrt(mass / stiffness), (share) => {
    const t = share * settled;
    const swing = ratio < 1
      ? Math.cos(spread * t) + decay / spread * Math.sin(spread * t)
      : 1 - decay / spread * Math.expm1(-2 * spread * t) / 2;
    return share < 1 ? 1 - Math.exp(-decay * t) * swing : 1;
  }];
}
