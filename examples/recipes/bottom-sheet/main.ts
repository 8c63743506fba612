/**
 * Bottom sheet
 *
 * One timeline raises the sheet and dims the page. A drag moves its playhead,
 * and a flick or an arrow key sends it to the next of three heights.
 */
import { linkDrag, timeline } from "lissom/dom";

const grip = document.querySelector(".grip")!;

const opening = timeline()
  .to(".sheet", { y: -260 })
  .to(".scrim", { opacity: 0.4 }, {}, "<");

linkDrag(opening, grip, {
  axis: "y",
  distance: -260,
  snap: [0, 0.4, 1],
  onEnd: ({ to }) => grip.ariaValueNow = `${Math.round(to * 100)}`,
});
