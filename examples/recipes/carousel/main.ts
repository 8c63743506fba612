/**
 * Carousel
 *
 * The track is wider than its bounds, so it covers them. A throw snaps to a
 * slide, and a button's spring takes over from it with its velocity.
 */
import { drag, tween } from "lissom/dom";

const view = document.querySelector(".view")!;
const dots = document.querySelectorAll("nav button");
const slideAt = (x: number): number => Math.round(-x / view.clientWidth);
let current = 0;

function mark(slide: number): void {
  current = slide;
  dots.forEach((dot, index) => dot.ariaCurrent = `${index === slide}`);
}

function show(slide: number): void {
  tween(".track", { x: -slide * view.clientWidth }, { spring: true });
  mark(slide);
}

drag(".track", {
  axis: "x",
  bounds: view,
  snap: (x) => -slideAt(x) * view.clientWidth,
  // The right arrow brings the next slide, so it moves the track left.
  step: -10,
  onEnd: ({ to }) => mark(slideAt(to.x)),
});

dots.forEach((dot, slide) => dot.addEventListener("click", () => show(slide)));
addEventListener("resize", () => show(current));
