import {
  animate,
  createAnimatable,
  createTimeline,
  eases,
  engine,
  spring,
  stagger,
  waapi,
} from "animejs";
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
  staggered: ({ targets, x, y, duration, step }) =>
    onOwnLoop(() => {
      animate(targets, {
        x: (_?: unknown, index?: number) => x(index!),
        y,
        duration,
        delay: stagger(step),
        ease: curves.quadOut,
        composition,
      });
    }),
  children: (points, step) =>
    onOwnLoop(() => {
      const ease = curves.quadOut;
      const parent = createTimeline({ composition: false });
      points.forEach(({ target, x, y, duration }, index) => {
        parent.add(target, { x, y, duration, ease, composition }, index * step);
      });
      parent.init();
    }),
  // It has no nested props, so a sprite takes two animations.
  nested: (sprites) =>
    onOwnLoop(() => {
      const ease = curves.quadOut;
      for (const { target, x, scale, duration } of sprites) {
        const timing = { duration, ease, composition } as const;
        animate(target, { x, ...timing });
        animate(target.scale, { x: scale, y: scale, ...timing });
      }
    }),
  followers(followers, duration) {
    engine.useDefaultMainLoop = false;
    const settings = { x: duration, y: duration, ease: curves.quadOut };
    const all = followers.map(({ target }) =>
      createAnimatable(target, settings)
    );
    return (delta) => {
      for (let i = 0; i < followers.length; i++) {
        all[i]!.x!(followers[i]!.end.x);
        all[i]!.y!(followers[i]!.end.y);
      }
      advanceClock(delta);
      engine.update();
    };
  },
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
