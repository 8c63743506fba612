import { Easing, Tween } from "@tweenjs/tween.js";
import type { Library, Step } from "../types.ts";

const eases = {
  linear: Easing.Linear.None,
  quadOut: Easing.Quadratic.Out,
  cubicInOut: Easing.Cubic.InOut,
  quartOut: Easing.Quartic.Out,
  quintIn: Easing.Quintic.In,
  sineInOut: Easing.Sinusoidal.InOut,
  circOut: Easing.Circular.Out,
};

/** A plain array is faster than a `Group`, which lists its keys each frame. */
function updateEach(tweens: Pick<Tween, "update">[]): Step {
  let time = 0;
  return (delta) => {
    time += delta;
    for (let i = 0; i < tweens.length; i++) tweens[i]!.update(time);
  };
}

export const library: Library = {
  points: (points) =>
    updateEach(
      points.map(({ target, x, y, z, duration }) =>
        new Tween(target).to({ x, y, z }, duration).easing(eases.quadOut).start(
          0,
        )
      ),
    ),
  watched: (points, onUpdate) =>
    updateEach(
      points.map(({ target, x, y, z, duration }) =>
        new Tween(target).to({ x, y, z }, duration).easing(eases.quadOut)
          .onUpdate(onUpdate).start(0)
      ),
    ),
  numbers: (tweens) =>
    updateEach(
      tweens.map(({ target, to, duration, ease }) =>
        new Tween(target).to(to, duration).easing(eases[ease]).start(0)
      ),
    ),
  sequence(points) {
    const tweens = points.map(({ target, x, duration }) =>
      new Tween(target).to({ x }, duration)
    );
    tweens.forEach((tween, index) => tweens[index - 1]?.chain(tween));
    tweens[0]!.start(0);
    return updateEach(tweens);
  },
};
