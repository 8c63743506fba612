/**
 * Reveal on scroll
 *
 * Cards that come into view in the same frame are handed over together, so each
 * row is staggered, however many columns the window has room for.
 */
import { set, stagger, tween, watchScroll } from "lissom/dom";

// A script hides them, so they show where it does not run.
set("article", { opacity: 0, y: 32 });

watchScroll("article", {
  start: "top 85%",
  once: true,
  onEnter(cards) {
    tween(cards, { opacity: 1, y: 0 }, {
      duration: 600,
      ease: "cubicOut",
      delay: stagger([0, 240]),
    });
  },
});
