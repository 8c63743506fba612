import { boxesHtml, checkBoxes } from "../boxes.ts";
import type { Scene } from "../scene.ts";

/** The stagger spans this many ms at every size. */
const SPREAD = 500;

export const scene: Scene = {
  title: "one tween reveals the elements: y and opacity, staggered",
  sizes: [500, 5000],
  html: (size) => boxesHtml(size, "opacity: 0"),
  libraries: {
    async lissom(size) {
      const { tween } = await import("lissom/dom");
      const { stagger } = await import("lissom");
      return () =>
        tween(".box", { y: [24, 0], opacity: [0, 1] }, {
          duration: 500,
          ease: "cubicOut",
          delay: stagger(SPREAD / size),
        });
    },
    async gsap(size) {
      const { gsap } = await import("gsap");
      return () =>
        gsap.fromTo(".box", { y: 24, opacity: 0 }, {
          y: 0,
          opacity: 1,
          duration: 0.5,
          ease: "power2.out",
          stagger: SPREAD / size / 1000,
        });
    },
    async anime(size) {
      const { animate, stagger } = await import("animejs");
      return () =>
        animate(".box", {
          y: [24, 0],
          opacity: [0, 1],
          duration: 500,
          ease: "outCubic",
          delay: stagger(SPREAD / size),
        });
    },
    async "anime-waapi"(size) {
      const { stagger, waapi } = await import("animejs");
      return () =>
        waapi.animate(".box", {
          transform: ["translateY(24px)", "translateY(0px)"],
          opacity: [0, 1],
          duration: 500,
          ease: "outCubic",
          delay: stagger(SPREAD / size),
        });
    },
    motion: (size) => withMotion(size, { y: [24, 0] }),
    // Motion hands `transform` to Web Animations, and scripts `y`.
    "motion-waapi": (size) =>
      withMotion(size, { transform: ["translateY(24px)", "translateY(0px)"] }),
  },
  check: () => checkBoxes(() => [0, 0]),
};

async function withMotion(size: number, rise: object): Promise<() => unknown> {
  const { animate, stagger } = await import("motion");
  return () =>
    animate(".box", { ...rise, opacity: [0, 1] }, {
      duration: 0.5,
      ease: [1 / 3, 1, 2 / 3, 1],
      delay: stagger(SPREAD / size / 1000),
    });
}
