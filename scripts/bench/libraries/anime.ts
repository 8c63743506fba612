import { animate, createTimeline, eases, engine, spring, waapi } from "animejs";
import { advanceClock } from "../clock.ts";
import type { Library, Step, Tween } from "../types.ts";

const curves = {
  linear: eases.linear,
  quadOut: eases.outQuad,
  cubicInOut: eases.inOutCubic,
  quartOut: eases.outQuart,
  quintIn: eases.inQuint,
  sineInOut: eases.inOutSine,
  circOut: eases.outCirc,
};

/** Turns off the handling of conflicts, as anime.js advises for many tweens. */
const composition = "none";

/** anime.js starts each animation this many ms in. */
const HEAD_START = 12;

function onOwnLoop(start: () => void): Step {
  engine.useDefaultMainLoop = false;
  start();
  advanceClock(-HEAD_START);
  return (delta) => {
    advanceClock(delta);
    engine.update();
  };
}

function tweenAll(tweens: Tween<number | string>[]): Step {
  return onOwnLoop(() => {
    for (const { target, to, duration, ease } of tweens) {
      animate(target, { ...to, duration, ease: curves[ease], composition });
    }
  });
}

export const library: Library = {
  points: (points) =>
    onOwnLoop(() => {
      const ease = curves.quadOut;
      for (const { target, x, y, z, duration } of points) {
        animate(target, { x, y, z, duration, ease, composition });
      }
    }),
  watched: (points, onUpdate) =>
    onOwnLoop(() => {
      const ease = curves.quadOut;
      for (const { target, x, y, z, duration } of points) {
        animate(target, { x, y, z, duration, ease, composition, onUpdate });
      }
    }),
  numbers: tweenAll,
  colors: tweenAll,
  transforms: tweenAll,
  springs: (points, physics) =>
    onOwnLoop(() => {
      const ease = spring(physics);
      for (const { target, x } of points) {
        animate(target, { x, ease, composition });
      }
    }),
  sequence: (points) =>
    onOwnLoop(() => {
      const sequence = createTimeline({ composition: false });
      for (const { target, x, duration } of points) {
        sequence.add(target, { x, duration, ease: curves.linear, composition });
      }
      sequence.init();
    }),
  elements(movers) {
    for (const { element, x, y, duration } of movers) {
      const transform = `translate(${x}px, ${y}px)`;
      waapi.animate(element, { transform, duration, ease: "linear" });
    }
  },
  scriptedElements(movers) {
    for (const { element, x, y, duration } of movers) {
      animate(element, { x, y, duration, ease: curves.linear, composition });
    }
  },
};
