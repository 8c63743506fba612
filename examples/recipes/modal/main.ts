/**
 * Modal
 *
 * A dialog springs open, and keeps the centring of its style sheet. One timeline
 * plays both ways, so it can turn round at any moment.
 */
import { timeline } from "lissom/dom";

const dialog = document.querySelector("dialog")!;

const opening = timeline()
  .to(dialog, { scale: [0.85, 1] }, { spring: { duration: 350, bounce: 0.3 } })
  .to(dialog, { opacity: [0, 1], "--dim": [0, 0.45] }, { duration: 250 }, 0);

async function close(event: Event) {
  event.preventDefault();
  opening.speed = 2;
  await opening.playTo(0);
  if (opening.time === 0) dialog.close();
}

document.querySelector("#open")!.addEventListener("click", () => {
  dialog.showModal();
  opening.speed = 1;
  opening.playTo("100%");
});
document.querySelector("#close")!.addEventListener("click", close);
dialog.addEventListener("cancel", close);
