import type { Scene } from "../scene.ts";

/** Fifty letters. */
const SENTENCE =
  "Good type gives our language a durable and very visual shape ";

declare global {
  /** How many letters the library under test made. */
  var letterCount: number;
}

export const scene: Scene = {
  title: "one paragraph is split into lines, words and letters",
  sizes: [1000, 10_000],
  html: (size) =>
    `<style>p { font: 16px "Noto Sans" }</style>
    <p>${SENTENCE.repeat(size / 50)}</p>`,
  libraries: {
    async lissom() {
      const { splitText } = await import("lissom/dom");
      return () => globalThis.letterCount = splitText("p").chars.length;
    },
    async gsap() {
      const { gsap } = await import("gsap");
      const { SplitText } = await import("gsap/SplitText");
      gsap.registerPlugin(SplitText);
      return () =>
        globalThis.letterCount =
          new SplitText("p", { type: "lines,words,chars" }).chars.length;
    },
    async anime() {
      const { splitText } = await import("animejs");
      // It puts lines off until the fonts are ready.
      await document.fonts.ready;
      return async () => {
        const split = splitText("p", { lines: true, words: true, chars: true });
        await document.fonts.ready;
        globalThis.letterCount = split.lines.length && split.chars.length;
      };
    },
  },
  check(size) {
    if (letterCount !== size) {
      throw new Error(`Expected ${size} letters, found ${letterCount}`);
    }
  },
};
