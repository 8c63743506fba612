/**
 * Sortable list
 *
 * As a row is dragged, the list is put in its new order and a layout animation
 * moves the rows. The dragged one stays under the pointer, and then springs home.
 */
import { animateLayout, drag } from "lissom/dom";

const PITCH = 56;
const list = document.querySelector("ol")!;
const status = document.querySelector('[role="status"]')!;
const indexOf = (row: Element): number => [...list.children].indexOf(row);
let first = 0;

function moveTo(row: Element, index: number): void {
  if (index === indexOf(row) || !list.children[index]) return;
  const others = [...list.children].filter((other) => other !== row);
  // On the drag's own spring, the dropped row's two motions go as one.
  animateLayout(list.children, () => {
    row.before(...others.slice(0, index));
    row.after(...others.slice(index));
  }, { spring: true });
  status.textContent = `${row.textContent} is number ${index + 1}`;
}

drag("li", {
  axis: "y",
  bounds: list,
  elastic: 0.1,
  snap: [0],
  step: PITCH,
  onStart: ({ element }) => first = indexOf(element),
  onMove({ element }) {
    const top = element.getBoundingClientRect().top -
      list.getBoundingClientRect().top;
    moveTo(element, Math.round(top / PITCH));
  },
  onEnd: ({ element, cancelled }) => cancelled && moveTo(element, first),
});
