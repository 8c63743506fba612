import { boxesHtml, checkBoxes, findBoxes } from "../boxes.ts";
import type { Scene, Start } from "../scene.ts";

const SPRING = { stiffness: 200, damping: 20, mass: 1 };

const endOf = (index: number): number => 100 + index % 100;

function forEachBox(move: (box: HTMLElement, x: number) => unknown): Start {
  const boxes = findBoxes();
  return () => Promise.all(boxes.map((box, index) => move(box, endOf(index))));
}

export const scene: Scene = {
  title: "a spring for each element, each by a call of its own",
  sizes: [200, 2000],
  html: (size) => boxesHtml(size),
  libraries: {
    async lissom() {
      const { tween } = await import("lissom/dom");
      return forEachBox((box, x) => tween(box, { x }, { spring: SPRING }));
    },
    async gsap() {
      const { gsap } = await import("gsap");
      // GSAP has no spring. This ease is the same one, over its first 0.7 s.
      const ease = (t: number): number =>
        t < 1 ? 1 - Math.exp(-7 * t) * (Math.cos(7 * t) + Math.sin(7 * t)) : 1;
      return forEachBox((box, x) => gsap.to(box, { x, duration: 0.7, ease }));
    },
    async anime() {
      const { animate, spring } = await import("animejs");
      const ease = spring(SPRING);
      return forEachBox((box, x) => animate(box, { x, ease }));
    },
    async "anime-waapi"() {
      const { spring, waapi } = await import("animejs");
      const ease = spring(SPRING);
      return forEachBox((box, x) =>
        waapi.animate(box, { transform: `translateX(${x}px)`, ease })
      );
    },
    async motion() {
      const { animate } = await import("motion");
      return forEachBox((box, x) =>
        animate(box, { x }, { type: "spring", ...SPRING })
      );
    },
    async "motion-waapi"() {
      const { animate } = await import("motion");
      return forEachBox((box, x) =>
        animate(box, { transform: ["translateX(0px)", `translateX(${x}px)`] }, {
          type: "spring",
          ...SPRING,
        })
      );
    },
  },
  check: () => checkBoxes((index) => [endOf(index), 0]),
};
