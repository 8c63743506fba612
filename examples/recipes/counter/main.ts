/**
 * Counter
 *
 * The markup holds the final figures, so they are there without a script too.
 * Each counts up to its own text, and keeps its unit.
 */
import { stagger, tween } from "lissom/dom";

const count = tween("dd", {}, {
  from: { textContent: 0 },
  round: true,
  duration: "1.5s",
  ease: "quartOut",
  delay: stagger(150),
});

document.querySelector("button")!.addEventListener("click", () => {
  count.restart();
});
