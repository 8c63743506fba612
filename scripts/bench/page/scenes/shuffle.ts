import { boxesHtml, findBoxes } from "../boxes.ts";
import type { Scene } from "../scene.ts";

/** Longer than any start, so that each library has an animation left to play. */
const DURATION = 2000;

/** Reorders the boxes by a stride that shares no factor with the sizes. */
function shuffle(): void {
  const boxes = findBoxes();
  document.body.append(
    ...boxes.map((_, index) => boxes[(index * 193 + 71) % boxes.length]!),
  );
}

export const scene: Scene = {
  title: "a layout animation shuffles the elements",
  sizes: [500, 5000],
  html: (size) => boxesHtml(size),
  libraries: {
    async lissom() {
      const { animateLayout } = await import("lissom/dom");
      return () =>
        animateLayout(".box", shuffle, {
          duration: DURATION,
          ease: "cubicOut",
        });
    },
    async gsap() {
      const { gsap } = await import("gsap");
      const { Flip } = await import("gsap/Flip");
      gsap.registerPlugin(Flip);
      // Its fastest way, which does not allow for transformed ancestors. Without
      // `simple` it takes four layouts for each element.
      const simple = true;
      return () => {
        const state = Flip.getState(".box", { simple });
        shuffle();
        return Flip.from(state, {
          duration: DURATION / 1000,
          ease: "power2.out",
          simple,
        });
      };
    },
    async anime() {
      const { createLayout } = await import("animejs");
      const layout = createLayout(document.body, { children: ".box" });
      return () =>
        layout.update(shuffle, { duration: DURATION, ease: "outCubic" });
    },
    async motion() {
      const { animateLayout } = await import("motion");
      for (const box of findBoxes()) box.dataset.layout = "position";
      return async () => {
        const animation = await animateLayout(shuffle, {
          duration: DURATION / 1000,
          ease: [1 / 3, 1, 2 / 3, 1],
        });
        await animation.finished;
      };
    },
  },
  check() {
    const boxes = findBoxes();
    const { width } = boxes[0]!.getBoundingClientRect();
    const perRow = Math.floor(1000 / (width + 1));
    boxes.forEach((box, index) => {
      const { x, y } = box.getBoundingClientRect();
      const [column, row] = [index % perRow, Math.floor(index / perRow)];
      if (Math.hypot(x - column * (width + 1), y - row * (width + 1)) > 0.5) {
        throw new Error(`box ${index} ended out of place, at ${x}, ${y}`);
      }
    });
  },
};
