/** The shapes of call that people write, beyond one tween for each object. */
import { eases } from "./eases.ts";
import {
  createPoints,
  durationOf,
  expectNear,
  list,
  mix,
  progress,
  START,
} from "./scene_parts.ts";
import type { Scene, Step } from "./types.ts";

/** The ms from one target's start to the next's: all are moving after the skip. */
const STEP = 0.02;

function expectEased(actual: number, end: number, share: number): void {
  expectNear(actual, mix(START, end, eases.quadOut(share)), 0.1);
}

/**
 * V8 gives literals with the same keys one layout. So props of `{ x: fn, y }` make
 * it box every number that is written to the `x` of a plain `{ x, y }`. A target
 * with another key, given by `more`, is spared that.
 */
export function staggered(count: number, more = false): Scene {
  const targets = list(
    count,
    () => more ? { x: START, y: START, z: START } : { x: START, y: START },
  );
  const x = (index: number): number => 500 + index % 500;
  const duration = durationOf(0);
  return {
    skip: count * STEP,
    start: (library) =>
      library.staggered({ targets, x, y: -300, duration, step: STEP }),
    check(time): void {
      targets.forEach((target, index) => {
        const share = progress(time - index * STEP, duration);
        expectEased(target.x, x(index), share);
        expectEased(target.y, -300, share);
      });
    },
  };
}

export function children(count: number): Scene {
  const items = createPoints(count);
  return {
    skip: count * STEP,
    start: (library) => library.children(items, STEP),
    check(time): void {
      items.forEach(({ target, x, y, duration }, index) => {
        const share = progress(time - index * STEP, duration);
        expectEased(target.x, x, share);
        expectEased(target.y, y, share);
      });
    },
  };
}

export function nested(count: number): Scene {
  const items = list(count, (index) => ({
    target: { x: START, scale: { x: START, y: START } },
    x: 500 + index % 500,
    scale: 2 + index % 3,
    duration: durationOf(index),
  }));
  return {
    start: (library) => library.nested(items),
    check(time): void {
      for (const { target, x, scale, duration } of items) {
        const share = progress(time, duration);
        expectEased(target.x, x, share);
        expectEased(target.scale.x, scale, share);
        expectEased(target.scale.y, scale, share);
      }
    },
  };
}

/** Each object is given a new end just before each frame. */
export function followers(
  method: "followers" | "followersInPlace",
): (count: number) => Scene {
  const duration = 400;
  return (count) => {
    const items = list(count, () => ({
      target: { x: START, y: START },
      end: { x: START, y: START },
    }));
    /** The first object's end, and where that leaves it. The others are scaled. */
    const first = { end: START, x: START, time: 0 };
    return {
      start(library): Step {
        const step = library[method](items, duration);
        return (delta) => {
          first.time += delta;
          first.end = 100 + 50 * Math.sin(first.time / 300);
          first.x = mix(first.x, first.end, eases.quadOut(delta / duration));
          for (let i = 0; i < count; i++) {
            items[i]!.end.x = first.end;
            items[i]!.end.y = first.end * (1 + i / count);
          }
          step(delta);
        };
      },
      check(): void {
        // Libraries differ by up to a frame in when a new end takes effect.
        items.forEach(({ target }, i) => {
          expectNear(target.x, first.x, 15);
          expectNear(target.y, first.x * (1 + i / count), 30);
        });
      },
    };
  };
}
