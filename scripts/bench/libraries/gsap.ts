import { gsap } from "gsap";
import { advanceClock } from "../clock.ts";
import type { Library, Mover, Step, Tween } from "../types.ts";

const eases = {
  linear: "none",
  quadOut: "power1.out",
  cubicInOut: "power2.inOut",
  quartOut: "power3.out",
  quintIn: "power4.in",
  sineInOut: "sine.inOut",
  circOut: "circ.out",
};

/** GSAP's documented way to be driven by another loop. */
function takeOverTicker(): Step {
  gsap.ticker.remove(gsap.updateRoot);
  return (delta) => gsap.updateRoot(advanceClock(delta) / 1000);
}

function tweenAll(tweens: Tween<number | string>[]): Step {
  for (const { target, to, duration, ease } of tweens) {
    gsap.to(target, { ...to, duration: duration / 1000, ease: eases[ease] });
  }
  return takeOverTicker();
}

function moveElements(movers: Mover[]): void {
  // Otherwise it drops the time that a slow frame takes.
  gsap.ticker.lagSmoothing(0);
  for (const { element, x, y, duration } of movers) {
    gsap.to(element, {
      x,
      y,
      duration: duration / 1000,
      ease: "none",
      force3D: false,
    });
  }
}

export const library: Library = {
  points(points) {
    const ease = gsap.parseEase(eases.quadOut);
    for (const { target, x, y, z, duration } of points) {
      gsap.to(target, { x, y, z, duration: duration / 1000, ease });
    }
    return takeOverTicker();
  },
  watched(points, onUpdate) {
    const ease = gsap.parseEase(eases.quadOut);
    for (const { target, x, y, z, duration } of points) {
      gsap.to(target, { x, y, z, duration: duration / 1000, ease, onUpdate });
    }
    return takeOverTicker();
  },
  staggered({ targets, x, y, duration, step }) {
    const ease = gsap.parseEase(eases.quadOut);
    const timing = { duration: duration / 1000, stagger: step / 1000, ease };
    gsap.to(targets, { x, y, ...timing });
    return takeOverTicker();
  },
  children(points, step) {
    const ease = gsap.parseEase(eases.quadOut);
    const parent = gsap.timeline();
    points.forEach(({ target, x, y, duration }, index) => {
      const vars = { x, y, duration: duration / 1000, ease };
      parent.to(target, vars, index * step / 1000);
    });
    return takeOverTicker();
  },
  // It has no nested props, so a sprite takes two tweens.
  nested(sprites) {
    const ease = gsap.parseEase(eases.quadOut);
    for (const { target, x, scale, duration: ms } of sprites) {
      const duration = ms / 1000;
      gsap.to(target, { x, duration, ease });
      gsap.to(target.scale, { x: scale, y: scale, duration, ease });
    }
    return takeOverTicker();
  },
  followers(followers, duration) {
    const vars = { duration: duration / 1000, ease: eases.quadOut };
    const xs = followers.map(({ target }) => gsap.quickTo(target, "x", vars));
    const ys = followers.map(({ target }) => gsap.quickTo(target, "y", vars));
    const step = takeOverTicker();
    return (delta) => {
      for (let i = 0; i < followers.length; i++) {
        xs[i]!(followers[i]!.end.x);
        ys[i]!(followers[i]!.end.y);
      }
      step(delta);
    };
  },
  numbers: tweenAll,
  colors: tweenAll,
  transforms: tweenAll,
  sequence(points) {
    const sequence = gsap.timeline();
    for (const { target, x, duration } of points) {
      sequence.to(target, { x, duration: duration / 1000, ease: "none" });
    }
    return takeOverTicker();
  },
  elements: moveElements,
  scriptedElements: moveElements,
};
