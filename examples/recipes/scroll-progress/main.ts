/**
 * Scroll progress
 *
 * A bar shows how far the page has been read, and the menu marks the section that
 * is at the middle of the window.
 */
import { linkScroll, tween, watchScroll } from "lissom/dom";

// The bar carries meaning, so it also moves for those who ask for less motion.
linkScroll(tween(".bar", { scaleX: [0, 1] }, { reducedMotion: "never" }));

watchScroll("section", {
  start: "top center",
  end: "bottom center",
  onEnter(sections) {
    const { id } = sections.at(-1)!;
    for (const link of document.querySelectorAll("a")) {
      link.ariaCurrent = link.hash === `#${id}` ? "true" : null;
    }
  },
});
