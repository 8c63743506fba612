/** The floor: a loop written for each scene, with no playback to speak of. */
import { eases } from "../eases.ts";
import type { Library, Step, Tween } from "../types.ts";

const { quadOut } = eases;

function timed(render: (time: number) => void): Step {
  let time = 0;
  return (delta) => render(time += delta);
}

/** Tweens the numbers in each target's one string, and prints them again. */
function tweenStrings(
  tweens: Tween<string>[],
  write: (
    target: Record<string, string>,
    from: number[],
    change: number[],
    t: number,
  ) => void,
): Step {
  const read = (values: Record<string, string>): number[] =>
    Object.values(values)[0]!.match(/[\d.]+/g)!.map(Number);
  const items = tweens.map(({ target, to, duration }) => {
    const from = read(target);
    const change = read(to).map((end, i) => end - from[i]!);
    return { target, from, change, duration };
  });
  return timed((time) => {
    for (const { target, from, change, duration } of items) {
      write(target, from, change, Math.min(time / duration, 1));
    }
  });
}

export const library: Library = {
  points(points) {
    const targets = points.map((point) => point.target);
    const data = new Float64Array(points.length * 7);
    points.forEach(({ target: { x, y, z }, ...to }, i) =>
      data.set([to.duration, x, to.x - x, y, to.y - y, z, to.z - z], i * 7)
    );
    return timed((time) => {
      for (let i = 0, at = 0; i < targets.length; i++, at += 7) {
        const target = targets[i]!;
        const t = quadOut(Math.min(time / data[at]!, 1));
        target.x = data[at + 1]! + data[at + 2]! * t;
        target.y = data[at + 3]! + data[at + 4]! * t;
        target.z = data[at + 5]! + data[at + 6]! * t;
      }
    });
  },

  numbers(tweens) {
    const items = tweens.map(({ target, to, duration, ease }) => {
      const keys = Object.keys(to);
      const from = keys.map((key) => target[key]!);
      const change = keys.map((key) => to[key]! - target[key]!);
      return { target, keys, from, change, duration, ease: eases[ease] };
    });
    return timed((time) => {
      for (const { target, keys, from, change, duration, ease } of items) {
        const t = ease(Math.min(time / duration, 1));
        for (let i = 0; i < keys.length; i++) {
          target[keys[i]!] = from[i]! + change[i]! * t;
        }
      }
    });
  },

  colors: (tweens) =>
    tweenStrings(tweens, (target, from, change, t) => {
      const at = (i: number): number => Math.round(from[i]! + change[i]! * t);
      target.color = `rgb(${at(0)}, ${at(1)}, ${at(2)})`;
    }),

  transforms: (tweens) =>
    tweenStrings(tweens, (target, from, change, t) => {
      const at = (i: number): number =>
        Math.round((from[i]! + change[i]! * t) * 1000) / 1000;
      target.transform = `translate(${at(0)}px, ${at(1)}px) ` +
        `rotate(${at(2)}deg) scale(${at(3)})`;
    }),

  springs(points, { stiffness, damping }) {
    // Solved for each spring, as it must be when they start at unlike times.
    const items = points.map(({ target, x }) => ({
      target,
      to: x,
      offset: target.x - x,
      decay: damping / 2000,
      frequency: Math.sqrt(stiffness - damping ** 2 / 4) / 1000,
    }));
    return timed((time) => {
      for (const { target, to, offset, decay, frequency } of items) {
        const angle = frequency * time;
        target.x = to + offset * Math.exp(-decay * time) *
            (Math.cos(angle) + decay / frequency * Math.sin(angle));
      }
    });
  },

  buffer({ values, to, duration, delay }) {
    const from = values.slice();
    const delays = values.map((_, index) => delay(index));
    return timed((time) => {
      for (let i = 0; i < values.length; i++) {
        const share = (time - delays[i]!) / duration;
        const t = quadOut(share < 0 ? 0 : share > 1 ? 1 : share);
        values[i] = from[i]! + (to[i]! - from[i]!) * t;
      }
    });
  },

  sequence(points) {
    const from = points.map((point) => point.target.x);
    let index = 0;
    let start = 0;
    return timed((time) => {
      for (; index < points.length; index++) {
        const { target, x, duration } = points[index]!;
        const t = Math.min((time - start) / duration, 1);
        target.x = from[index]! + (x - from[index]!) * t;
        if (t < 1) break;
        start += duration;
      }
    });
  },
};
