// @ts-types="../../../node_modules/shifty/dist/index.d.ts"
import { processTweens, Tweenable } from "shifty";
import type { Library, Step, Tween } from "../types.ts";

const eases = {
  linear: "linear",
  quadOut: "easeOutQuad",
  cubicInOut: "easeInOutCubic",
  quartOut: "easeOutQuart",
  quintIn: "easeInQuint",
  sineInOut: "easeInOutSine",
  circOut: "easeOutCirc",
} as const;

let time = 0;
Tweenable.now = () => time;
Tweenable.setScheduleFunction(() => {});

const step: Step = (delta) => {
  time += delta;
  processTweens();
};

/** A target that is the tween's own state needs no `render` to copy into it. */
function tweenAll(tweens: Tween<number | string>[]): Step {
  for (const { target, to, duration, ease } of tweens) {
    new Tweenable(target).tween({ to, duration, easing: eases[ease] });
  }
  return step;
}

export const library: Library = {
  points(points) {
    const easing = eases.quadOut;
    for (const { target, x, y, z, duration } of points) {
      new Tweenable(target).tween({ to: { x, y, z }, duration, easing });
    }
    return step;
  },
  watched(points, render) {
    const easing = eases.quadOut;
    for (const { target, x, y, z, duration } of points) {
      const to = { x, y, z };
      new Tweenable(target).tween({ to, duration, easing, render });
    }
    return step;
  },
  numbers: tweenAll,
  colors: tweenAll,
  transforms: tweenAll,
};
