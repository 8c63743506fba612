/**
 * Dropdown
 *
 * The menu is hidden, small and clear in its style sheet, and a spring takes it
 * from there. `display` switches so that it shows for all of the way.
 */
import { tween } from "lissom/dom";

const button = document.querySelector("button")!;

function toggle(open: boolean) {
  if (button.ariaExpanded === `${open}`) return;
  button.ariaExpanded = `${open}`;
  if (open) {
    tween("#menu", { display: "block", scale: 1, opacity: 1 }, {
      spring: { duration: 300, bounce: 0.3 },
    });
  } else {
    tween("#menu", { display: "none", scale: 0.8, opacity: 0 }, {
      duration: 120,
    });
  }
}

addEventListener("click", ({ target }) => {
  toggle(target === button && button.ariaExpanded !== "true");
});
addEventListener("keydown", ({ key }) => {
  if (key !== "Escape") return;
  toggle(false);
  button.focus();
});
