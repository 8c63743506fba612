import { tween as tweenElement } from "@lissom/dom";
import {
  circOut,
  cubicInOut,
  linear,
  quadOut,
  quartOut,
  quintIn,
  sineInOut,
} from "@lissom/easing";
import { createManualScheduler, type Scheduler } from "@lissom/scheduler";
import { createLayer } from "@lissom/state";
import { stagger, timeline, tween, tweenBuffer } from "@lissom/timeline";
import type { Follower, Library, Step, Tween } from "../types.ts";

const eases = {
  linear,
  quadOut,
  cubicInOut,
  quartOut,
  quintIn,
  sineInOut,
  circOut,
};

function onScheduler(start: (scheduler: Scheduler) => void): Step {
  const scheduler = createManualScheduler();
  start(scheduler);
  return scheduler.tick;
}

function tweenAll(tweens: Tween<number | string>[]): Step {
  return onScheduler((scheduler) => {
    for (const { target, to, duration, ease } of tweens) {
      tween(target, to, { duration, ease: eases[ease], scheduler });
    }
  });
}

function follow(
  followers: Follower[],
  duration: number,
  propsOf: (end: Follower["end"]) => Follower["end"],
): Step {
  const scheduler = createManualScheduler();
  const options = { duration, ease: quadOut, scheduler };
  const tweens = followers.map(({ target, end }) =>
    tween(target, end, options)
  );
  return (delta) => {
    for (let i = 0; i < tweens.length; i++) {
      tweens[i]!.retarget(propsOf(followers[i]!.end));
    }
    scheduler.tick(delta);
  };
}

export const library: Library = {
  points: (points) =>
    onScheduler((scheduler) => {
      for (const { target, x, y, z, duration } of points) {
        tween(target, { x, y, z }, { duration, ease: quadOut, scheduler });
      }
    }),
  watched: (points, onUpdate) =>
    onScheduler((scheduler) => {
      const ease = quadOut;
      for (const { target, x, y, z, duration } of points) {
        tween(target, { x, y, z }, { duration, ease, onUpdate, scheduler });
      }
    }),
  staggered: ({ targets, x, y, duration, step }) =>
    onScheduler((scheduler) => {
      const delay = stagger(step);
      tween(targets, { x, y }, { duration, delay, ease: quadOut, scheduler });
    }),
  children: (points, step) =>
    onScheduler((scheduler) => {
      const parent = timeline({ scheduler, defaults: { ease: quadOut } });
      points.forEach(({ target, x, y, duration }, index) => {
        parent.to(target, { x, y }, { duration }, index * step);
      });
      parent.play();
    }),
  nested: (sprites) =>
    onScheduler((scheduler) => {
      for (const { target, x, scale, duration } of sprites) {
        const props = { x, scale: { x: scale, y: scale } };
        tween(target, props, { duration, ease: quadOut, scheduler });
      }
    }),
  followers: (followers, duration) =>
    follow(followers, duration, ({ x, y }) => ({ x, y })),
  followersInPlace: (followers, duration) =>
    follow(followers, duration, (end) => end),
  numbers: tweenAll,
  colors: tweenAll,
  transforms: tweenAll,
  springs: (points, spring) =>
    onScheduler((scheduler) => {
      for (const { target, x } of points) {
        tween(target, { x }, { spring, scheduler });
      }
    }),
  buffer: ({ values, to, duration, delay }) =>
    onScheduler((scheduler) => {
      tweenBuffer(values, to, { duration, ease: quadOut, delay, scheduler });
    }),
  sequence: (points) =>
    onScheduler((scheduler) => {
      const sequence = timeline({ scheduler });
      for (const { target, x, duration } of points) {
        sequence.to(target, { x }, { duration });
      }
      sequence.play();
    }),
  layers: (models, duration) =>
    onScheduler((scheduler) => {
      for (const { from, to, display } of models) {
        const layer = createLayer(from, { duration, scheduler });
        layer.subscribe(display);
        Object.assign(layer.model, to);
      }
    }),
  elements(movers) {
    for (const { element, x, y, duration } of movers) {
      tweenElement(element, { x, y }, { duration });
    }
  },
  scriptedElements(movers) {
    for (const { element, x, y, duration } of movers) {
      tweenElement(element, { x, y }, { duration, native: false });
    }
  },
};
