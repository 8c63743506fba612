import { boxesHtml, findBoxes } from "../boxes.ts";
import type { Scene } from "../scene.ts";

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
        animateLayout(".box", shuffle, { duration: 500, ease: "cubicOut" });
    },
    gsap: () => withFlip(false),
    // This skips the matrices that allow for transformed ancestors.
    "gsap-simple": () => withFlip(true),
    async anime() {
      const { createLayout } = await import("animejs");
      const layout = createLayout(document.body, { children: ".box" });
      return () => layout.update(shuffle, { duration: 500, ease: "outCubic" });
    },
    async motion() {
      const { animateLayout } = await import("motion");
      for (const box of findBoxes()) box.dataset.layout = "position";
      return async () => {
        const animation = await animateLayout(shuffle, {
          duration: 0.5,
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

async function withFlip(simple: boolean): Promise<() => unknown> {
  const { gsap } = await import("gsap");
  const { Flip } = await import("gsap/Flip");
  gsap.registerPlugin(Flip);
  return () => {
    const state = Flip.getState(".box", { simple });
    shuffle();
    return Flip.from(state, { duration: 0.5, ease: "power2.out", simple });
  };
}
