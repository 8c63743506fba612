import { animate, type AnimationSequence } from "motion";
import { advanceClock, runAnimationFrame } from "../clock.ts";
import { eases } from "../eases.ts";
import type { Library, Step, Tween } from "../types.ts";

// Motion asks whether each target is an element, even where there are none.
for (
  const name of [
    "Element",
    "HTMLElement",
    "SVGElement",
    "EventTarget",
    "NodeList",
  ]
) {
  if (!(name in globalThis)) Reflect.set(globalThis, name, class {});
}

const step: Step = (delta) => {
  advanceClock(delta);
  runAnimationFrame();
};

function tweenAll(tweens: Tween<number | string>[]): Step {
  for (const { target, to, duration, ease } of tweens) {
    animate<object>(target, to, {
      duration: duration / 1000,
      ease: eases[ease],
    });
  }
  return step;
}

export const library: Library = {
  points(points) {
    const ease = eases.quadOut;
    for (const { target, x, y, z, duration } of points) {
      animate(target, { x, y, z }, { duration: duration / 1000, ease });
    }
    return step;
  },
  // Motion calls back for each property, so only one of them is given the callback.
  watched(points, onUpdate) {
    for (const { target, x, y, z, duration } of points) {
      const timing = { duration: duration / 1000, ease: eases.quadOut };
      const options = { ...timing, z: { ...timing, onUpdate } };
      animate(target, { x, y, z }, options);
    }
    return step;
  },
  numbers: tweenAll,
  colors: tweenAll,
  transforms: tweenAll,
  springs(points, { stiffness, damping }) {
    for (const { target, x } of points) {
      animate(target, { x }, { type: "spring", stiffness, damping });
    }
    return step;
  },
  sequence(points) {
    animate(
      points.map(({ target, x, duration }) => [target, { x }, {
        duration: duration / 1000,
        ease: "linear",
      }]) as AnimationSequence,
    );
    return step;
  },
  elements(movers) {
    for (const { element, x, y, duration } of movers) {
      const transform = ["translate(0px, 0px)", `translate(${x}px, ${y}px)`];
      animate(element, { transform }, {
        duration: duration / 1000,
        ease: "linear",
      });
    }
  },
  scriptedElements(movers) {
    // A listener keeps it off Web Animations.
    const onUpdate = (): void => {};
    for (const { element, x, y, duration } of movers) {
      animate(element, { x, y }, {
        duration: duration / 1000,
        ease: "linear",
        onUpdate,
      });
    }
  },
};
