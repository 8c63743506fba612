import type { Scene, Start } from "../scene.ts";

const FRAMES = 120;

const findSections =
  (): HTMLElement[] => [...document.querySelectorAll("section")];

/** Links each section's box, then scrolls through the whole page, a step a frame. */
function scrolling(
  link: (box: HTMLElement, section: HTMLElement) => unknown,
): Start {
  const sections = findSections();
  return async () => {
    for (const section of sections) {
      link(section.firstChild as HTMLElement, section);
    }
    const travel = document.documentElement.scrollHeight - innerHeight;
    for (let frame = 1; frame <= FRAMES + 2; frame++) {
      await new Promise(requestAnimationFrame);
      scrollTo(0, travel * frame / FRAMES);
    }
  };
}

async function withLissom(native: boolean | undefined): Promise<Start> {
  const { linkScroll, tween } = await import("lissom/dom");
  return scrolling((box, target) =>
    linkScroll(tween(box, { x: [0, 200], opacity: [0.2, 1] }, { native }), {
      target,
    })
  );
}

async function withMotion(slide: object): Promise<Start> {
  const { animate, scroll } = await import("motion");
  return scrolling((box, target) =>
    scroll(animate(box, { ...slide, opacity: [0.2, 1] }, { ease: "linear" }), {
      target,
      offset: ["start end", "end start"],
    })
  );
}

export const scene: Scene = {
  title:
    `each section's box follows its passage, over ${FRAMES} frames of scrolling`,
  sizes: [200],
  html: (size) =>
    `<style>
      body { margin: 0; padding: 100vh 0 }
      section { height: 150px }
      div { width: 100px; height: 100px; background: teal }
    </style>${"<section><div></div></section>".repeat(size)}`,
  libraries: {
    lissom: () => withLissom(undefined),
    "lissom-scripted": () => withLissom(false),
    async gsap() {
      const { gsap } = await import("gsap");
      const { ScrollTrigger } = await import("gsap/ScrollTrigger");
      gsap.registerPlugin(ScrollTrigger);
      return scrolling((box, trigger) =>
        gsap.fromTo(box, { x: 0, opacity: 0.2 }, {
          x: 200,
          opacity: 1,
          ease: "none",
          scrollTrigger: { trigger, scrub: true },
        })
      );
    },
    async anime() {
      const { animate, onScroll } = await import("animejs");
      return scrolling((box, target) =>
        animate(box, {
          x: [0, 200],
          opacity: [0.2, 1],
          ease: "linear",
          autoplay: onScroll({ target, sync: true }),
        })
      );
    },
    motion: () => withMotion({ x: [0, 200] }),
    "motion-waapi": () =>
      withMotion({ transform: ["translateX(0px)", "translateX(200px)"] }),
  },
  check() {
    for (const section of findSections()) {
      const box = section.firstChild as HTMLElement;
      const { left } = box.getBoundingClientRect();
      const { opacity } = getComputedStyle(box);
      if (Math.abs(left - 200) > 1 || +opacity < 0.99) {
        throw new Error(`A box ended at ${left} px, with opacity ${opacity}`);
      }
    }
  },
};
