/**
 * Accordion
 *
 * Each answer opens to `height: "auto"` along with its padding. It stays `auto`,
 * so the text can wrap anew, and a click half-way turns it round.
 */
import { tween } from "lissom/dom";

const OPEN = { display: "block", height: "auto", paddingBottom: 16 };
const SHUT = { display: "none", height: 0, paddingBottom: 0 };
const timing = { duration: 300, ease: "cubicOut" } as const;

for (const button of document.querySelectorAll("button")) {
  button.addEventListener("click", () => {
    const open = button.ariaExpanded !== "true";
    button.ariaExpanded = `${open}`;
    tween(
      `#${button.getAttribute("aria-controls")}`,
      open ? OPEN : SHUT,
      timing,
    );
    tween(button, { "--turn": open ? 45 : 0 }, timing);
  });
}
