/**
 * Card to dialog
 *
 * The dialog takes the key of the card, so one grows into the other while they
 * crossfade. Their corners and their text keep their shape on the way.
 */
import { animateLayout } from "lissom/dom";

const dialog = document.querySelector("dialog")!;
const morph = (change: () => void) =>
  animateLayout("[data-layout-id]", change, { size: "scale" });

for (const card of document.querySelectorAll<HTMLElement>(".cards button")) {
  const open = () => {
    dialog.dataset.layoutId = dialog.className = card.dataset.layoutId!;
    dialog.querySelector("h2")!.textContent = card.children[0]!.textContent;
    dialog.querySelector("p")!.textContent = card.dataset.text!;
    dialog.showModal();
    card.classList.add("opened");
  };
  card.addEventListener("click", () => morph(open));
}

function close(event: Event): void {
  event.preventDefault();
  morph(() => {
    document.querySelector(".opened")?.classList.remove("opened");
    dialog.close();
  });
}
dialog.addEventListener("cancel", close);
dialog.querySelector("button")!.addEventListener("click", close);
