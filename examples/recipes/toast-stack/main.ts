/**
 * Toast stack
 *
 * One call watches the stack. After that, plain `append` and `remove` are
 * animated, and the other toasts make room or close the gap.
 */
import { autoLayout, wait } from "lissom/dom";

const toasts = document.querySelector("#toasts")!;
const template = document.querySelector("template")!.content.children[0]!;
let count = 0;

autoLayout(toasts, {
  enter: { opacity: 0, y: 48 },
  exit: { opacity: 0, x: 80 },
  spring: { bounce: 0.2 },
  duration: 700,
});

document.querySelector("#save")!.addEventListener("click", async () => {
  const toast = template.cloneNode(true) as HTMLElement;
  toast.querySelector("span")!.textContent = `Saved as copy ${++count}`;
  toast.querySelector("button")!.onclick = () => toast.remove();
  toasts.append(toast);
  await wait("5s");
  toast.remove();
});
