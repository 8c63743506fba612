import { boxesHtml, checkBoxes, findBoxes } from "../boxes.ts";
import type { Scene } from "../scene.ts";

type Child = [
  box: HTMLElement,
  props: { x: number } | { y: number },
  at: number,
];

/** Each box moves right and, from half-way through that, down. */
function listChildren(): Child[] {
  return findBoxes().flatMap((box, index, { length }): Child[] => {
    const at = 600 * index / length;
    return [[box, { x: 100 }, at], [box, { y: 50 }, at + 200]];
  });
}

export const scene: Scene = {
  title: "a timeline of overlapping children, two on each element",
  sizes: [200, 2000],
  html: (size) => boxesHtml(Math.ceil(size / 2)),
  libraries: {
    async lissom() {
      const { timeline } = await import("lissom/dom");
      const children = listChildren();
      return () => {
        const all = timeline({ defaults: { duration: 400, ease: "cubicOut" } });
        for (const [box, props, at] of children) all.to(box, props, {}, at);
        return all.play();
      };
    },
    async gsap() {
      const { gsap } = await import("gsap");
      const children = listChildren();
      return () => {
        const all = gsap.timeline({
          defaults: { duration: 0.4, ease: "power2.out" },
        });
        for (const [box, props, at] of children) all.to(box, props, at / 1000);
        return all;
      };
    },
    async anime() {
      const { createTimeline } = await import("animejs");
      const children = listChildren();
      return () => {
        const all = createTimeline({
          defaults: { duration: 400, ease: "outCubic" },
        });
        for (const [box, props, at] of children) all.add(box, props, at);
        return all;
      };
    },
    async motion() {
      const { animate } = await import("motion");
      const children = listChildren();
      return () =>
        animate(
          children.map(([box, props, at]) => [box, props, { at: at / 1000 }]),
          { defaultTransition: { duration: 0.4, ease: [1 / 3, 1, 2 / 3, 1] } },
        );
    },
  },
  check: () => checkBoxes(() => [100, 50]),
};
