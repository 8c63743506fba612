/**
 * Product story
 *
 * The section stays pinned while scrolling plays a timeline of three chapters.
 * Each has a label, where scrolling comes to rest.
 */
import { linkScroll, timeline } from "lissom/dom";

const [folded, standing, lit] = document.querySelectorAll("li");
const leave = { opacity: 0, y: -24 };
const enter = { opacity: [0, 1], y: [24, 0] };

export const story = timeline({ defaults: { duration: 500 } })
  .label("folded")
  .to(folded!, leave)
  .to(standing!, enter)
  .to(".arm", { rotate: [80, 0] }, { duration: 1000 }, "folded")
  .to(".neck", { rotate: [-205, 0] }, { duration: 1000 }, "folded")
  .label("standing")
  .to(standing!, leave)
  .to(lit!, enter)
  .to(".beam", { opacity: [0, 0.6] }, { duration: 1000 }, "standing")
  .label("lit");

linkScroll(story, {
  target: ".story",
  pin: true,
  end: "+=200%",
  smooth: true,
  snap: "labels",
});
