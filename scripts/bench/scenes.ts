/** The work that every library is given, with the values that it must write. */
import { type EaseName, eases } from "./eases.ts";
import {
  createPoints,
  durationOf,
  expectNear,
  list,
  mix,
  progress,
  START,
} from "./scene_parts.ts";
import type { Scene, Step, Tween } from "./types.ts";

function numbersIn(text: string): number[] {
  return text.match(/-?[\d.]+(e-?\d+)?/g)?.map(Number) ?? [];
}

export function points(count: number): Scene {
  const items = createPoints(count);
  return {
    start: (library) => library.points(items),
    check(time): void {
      for (const item of items) {
        const share = eases.quadOut(progress(time, item.duration));
        for (const key of ["x", "y", "z"] as const) {
          expectNear(item.target[key], mix(START, item[key], share));
        }
      }
    },
  };
}

/** The same, and each tween calls back in each frame. */
export function watched(count: number): Scene {
  const scene = points(count);
  let calls = 0;
  let due = 0;
  return {
    start(library): Step {
      const step = scene.start({
        ...library,
        points: (items) => library.watched(items, () => void calls++),
      });
      return (delta) => {
        due = calls + count;
        step(delta);
      };
    },
    check(time): void {
      scene.check(time);
      if (calls !== due) throw new Error(`missed ${due - calls} callbacks`);
    },
  };
}

/** Three properties a tween, over 8 shapes, 6 eases and 50 random names. */
export function mixed(count: number): Scene {
  const names = list(50, (i) => `p${i}${Math.random().toString(36).slice(2)}`);
  const shapes = list(
    8,
    (shape) => list(7, (i) => names[(shape * 7 + i) % 50]!),
  );
  const curves = Object.keys(eases).filter((name) => name !== "linear");
  const items = list(count, (index): Tween<number> => {
    const keys = shapes[index % 8]!;
    return {
      target: Object.fromEntries(keys.map((key) => [key, START])),
      to: Object.fromEntries(
        list(3, (i) => [keys[(index + i) % 7], 100 * i + 50 + index % 500]),
      ),
      duration: durationOf(index),
      ease: curves[(index >> 3) % 6] as EaseName,
    };
  });
  return {
    start: (library) => library.numbers(items),
    check(time): void {
      for (const { target, to, duration, ease } of items) {
        const share = eases[ease](progress(time, duration));
        for (const key in to) {
          expectNear(target[key], mix(START, to[key]!, share));
        }
      }
    },
  };
}

export function springs(count: number): Scene {
  const items = createPoints(count);
  // Soft enough to be swinging still in the last frame.
  const physics = { stiffness: 20, damping: 1 };
  const decay = physics.damping / 2;
  const frequency = Math.sqrt(physics.stiffness - decay ** 2);
  return {
    start: (library) => library.springs(items, physics),
    check(time): void {
      const angle = frequency * time / 1000;
      const left = Math.exp(-decay * time / 1000) *
        (Math.cos(angle) + decay / frequency * Math.sin(angle));
      for (const { target, x } of items) {
        expectNear(target.x, mix(x, START, left), 0.1);
      }
    },
  };
}

function createStrings(
  count: number,
  key: string,
  from: string,
  to: (index: number) => string,
): Tween<string>[] {
  return list(count, (index) => ({
    target: { [key]: from },
    to: { [key]: to(index) },
    duration: durationOf(index),
    ease: "linear",
  }));
}

export function colors(count: number): Scene {
  const from = "rgb(250, 40, 10)";
  const items = createStrings(
    count,
    "color",
    from,
    (index) => `rgb(${index % 100}, ${150 + index % 90}, 255)`,
  );
  const starts = numbersIn(from);
  return {
    start: (library) => library.colors(items),
    check(time): void {
      for (const { target, to, duration } of items) {
        const share = progress(time, duration);
        const written = numbersIn(target.color!);
        numbersIn(to.color!).forEach((end, i) => {
          // Motion mixes the squares of the channels, which is allowed here.
          const squared = Math.sqrt(mix(starts[i]! ** 2, end ** 2, share));
          if (Math.abs(written[i]! - squared) <= 1) return;
          expectNear(written[i], mix(starts[i]!, end, share), 1);
        });
      }
    },
  };
}

export function transforms(count: number): Scene {
  const from = "translate(1px, 2px) rotate(3deg) scale(1)";
  const items = createStrings(
    count,
    "transform",
    from,
    (i) => `translate(${100 + i % 500}px, 80px) rotate(90deg) scale(2)`,
  );
  const starts = numbersIn(from);
  return {
    start: (library) => library.transforms(items),
    check(time): void {
      for (const { target, to, duration } of items) {
        const share = progress(time, duration);
        const written = numbersIn(target.transform!);
        numbersIn(to.transform!).forEach((end, i) =>
          expectNear(written[i], mix(starts[i]!, end, share))
        );
      }
    },
  };
}

export function buffer(count: number): Scene {
  const values = new Float32Array(count).fill(START);
  const to = values.map((_, index) => 100 + index % 900);
  const duration = durationOf(0);
  // Short, so that every item is moving in the frames that are measured.
  const delay = (index: number): number => index % 1000 / 10;
  return {
    skip: 100,
    start: (library) => library.buffer({ values, to, duration, delay }),
    check(time): void {
      values.forEach((value, index) => {
        const share = eases.quadOut(progress(time - delay(index), duration));
        expectNear(value, mix(START, to[index]!, share));
      });
    },
  };
}

export function sequence(count: number): Scene {
  const length = 2000;
  const items = createPoints(count, () => length);
  return {
    batch: 500,
    // Fewer than the shortest timeline has left after the skip.
    frames: 70_000,
    // With children on both sides of the playhead, scanning either one shows.
    skip: count * length * 0.4,
    start: (library) => library.sequence(items),
    check(time): void {
      items.forEach(({ target, x }, index) => {
        const share = progress(time - index * length, length);
        expectNear(target.x, mix(START, x, share), 0.1);
      });
    },
  };
}

/** Spreads the values over layers of `size` values each. */
export function layers(size: number): (count: number) => Scene {
  const keys = list(size, (index) => `v${index}`);
  const duration = durationOf(0);
  return (count) => {
    const shown: Readonly<Record<string, number>>[] = [];
    const models = list(count / size, (index) => ({
      from: Object.fromEntries(keys.map((key) => [key, START])),
      to: Object.fromEntries(keys.map((key, i) => [key, 100 + index + i])),
      display: (values: typeof shown[0]) => shown[index] = values,
    }));
    return {
      start: (library) => library.layers(models, duration),
      check(time): void {
        const share = progress(time, duration);
        models.forEach(({ to }, index) => {
          for (const key of keys) {
            expectNear(shown[index]?.[key], mix(START, to[key]!, share));
          }
        });
      },
    };
  };
}
