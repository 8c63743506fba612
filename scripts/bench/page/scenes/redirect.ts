import type { TweenPlayback } from "lissom/dom";
import { boxesHtml, checkBoxes, findBoxes } from "../boxes.ts";
import type { Scene, Start } from "../scene.ts";

const FRAMES = 40;

/** Sends a box to a point, and returns what settles when it is there. */
type Send = (x: number, y: number) => unknown;

function endOf(index: number, frame: number): [number, number] {
  return [frame * 4 + index % 20, 60 + Math.round(50 * Math.sin(frame / 5))];
}

/** `prepare` is timed with the first frame's calls, as a part of the start. */
function inEachFrame(prepare: (box: HTMLElement) => Send): Start {
  const boxes = findBoxes();
  return async () => {
    const senders = boxes.map(prepare);
    const sendAll = (frame: number): unknown[] =>
      senders.map((send, index) => send(...endOf(index, frame)));
    for (let frame = 1; frame < FRAMES; frame++) {
      sendAll(frame);
      await new Promise(requestAnimationFrame);
    }
    await Promise.all(sendAll(FRAMES));
  };
}

export const scene: Scene = {
  title: `each element gets a new end in each of ${FRAMES} frames`,
  sizes: [20, 200],
  html: (size) => boxesHtml(size),
  libraries: {
    async lissom() {
      const { tween } = await import("lissom/dom");
      return inEachFrame((box) => (x, y) =>
        tween(box, { x, y }, { duration: 300, ease: "cubicOut" })
      );
    },
    async "lissom-retarget"() {
      const { tween } = await import("lissom/dom");
      const options = { duration: 300, ease: "cubicOut" };
      return inEachFrame((box) => {
        let move: TweenPlayback<unknown, { x: number; y: number }> | undefined;
        return (x, y) =>
          move = move?.retarget({ x, y }) ?? tween(box, { x, y }, options);
      });
    },
    async gsap() {
      const { gsap } = await import("gsap");
      const options = { duration: 0.3, ease: "power2.out", overwrite: true };
      return inEachFrame((box) => (x, y) => gsap.to(box, { x, y, ...options }));
    },
    async "gsap-quickto"() {
      const { gsap } = await import("gsap");
      return inEachFrame((box) => {
        const toX = gsap.quickTo(box, "x", {
          duration: 0.3,
          ease: "power2.out",
        });
        const toY = gsap.quickTo(box, "y", {
          duration: 0.3,
          ease: "power2.out",
        });
        return (x, y) => {
          toX(x);
          return toY(y);
        };
      });
    },
    async anime() {
      const { animate } = await import("animejs");
      return inEachFrame((box) => (x, y) =>
        animate(box, { x, y, duration: 300, ease: "outCubic" })
      );
    },
    async "anime-animatable"() {
      const { createAnimatable } = await import("animejs");
      return inEachFrame((box) => {
        const mover = createAnimatable(box, {
          x: 300,
          y: 300,
          ease: "outCubic",
        });
        return (x, y) => {
          mover.x!(x);
          mover.y!(y);
          return mover.animations.y;
        };
      });
    },
    async motion() {
      const { animate } = await import("motion");
      return inEachFrame((box) => (x, y) =>
        animate(box, { x, y }, { duration: 0.3, ease: [1 / 3, 1, 2 / 3, 1] })
      );
    },
  },
  check: () => checkBoxes((index) => endOf(index, FRAMES)),
};
