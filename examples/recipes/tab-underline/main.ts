/**
 * Tab underline
 *
 * The line is a child of the chosen tab, so CSS alone places it at any width.
 * Moving it to another tab is the whole animation.
 */
import { animateLayout } from "lissom/dom";

const tabs = [...document.querySelectorAll("button")];
const line = document.querySelector(".line")!;

function choose(tab: HTMLElement): void {
  animateLayout(line, () => tab.append(line), { size: "scale" });
  for (const other of tabs) {
    other.ariaSelected = `${other === tab}`;
    other.tabIndex = other === tab ? 0 : -1;
  }
  document.querySelector("#panel")!.textContent = tab.dataset.text!;
  tab.focus();
}

tabs.forEach((tab, index) => {
  tab.addEventListener("click", () => choose(tab));
  tab.addEventListener("keydown", ({ key }) => {
    if (key === "ArrowLeft") choose(tabs.at(index - 1)!);
    if (key === "ArrowRight") choose(tabs[(index + 1) % tabs.length]!);
  });
});
