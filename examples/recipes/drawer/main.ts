/**
 * Drawer
 *
 * The drawer starts where its style sheet has put it, at `translate: -100% 0`.
 * The links follow one by one, and their own transition keeps working.
 */
import { stagger, timeline } from "lissom/dom";

const button = document.querySelector("button")!;

const opening = timeline({ defaults: { duration: 300, ease: "cubicOut" } })
  .to("nav", { translate: "0% 0", visibility: "visible" })
  .to("nav a", {}, { from: { x: -24, opacity: 0 }, delay: stagger(30) }, 80);

function toggle(open: boolean) {
  button.ariaExpanded = `${open}`;
  opening.playTo(open ? "100%" : 0);
}

button.addEventListener("click", () => toggle(button.ariaExpanded !== "true"));
addEventListener("keydown", ({ key }) => {
  if (key !== "Escape") return;
  toggle(false);
  button.focus();
});
