/** Three kinds of scroll link. Under reduced motion each rests at its end. */
import { linkScroll, timeline, tween } from "@lissom/dom";
import { stagger } from "@lissom/timeline";
import { createCode } from "../ui/code.ts";
import { find, spread, svg } from "../ui/elements.ts";

find("#stars").append(...spread(60, (t) =>
  svg("circle", {
    cx: t * 800,
    cy: Math.random() * 260,
    r: 0.4 + Math.random(),
  })));
find("#halos").append(
  ...spread(4, (t) =>
    svg("circle", {
      cx: 400,
      cy: 170,
      r: 72 + t * 84,
      "stroke-opacity": 0.7 - t / 2,
    })),
);

function showTime(minutes: number): void {
  const parts = [minutes / 60, minutes % 60];
  find("#time").textContent = parts
    .map((part) => `${Math.floor(part)}`.padStart(2, "0")).join(":");
}

const HILLS = ["#e58a5c", "#b8503a", "#5d2a2e"];
const sunrise = timeline({ defaults: { duration: 1000 } })
  .add({ from: 5 * 60, to: 8 * 60, onUpdate: showTime })
  .to(
    "#sky",
    { fill: ["#1b1a3a", "#b4566b", "#ffdfae"] },
    { space: "oklab" },
    0,
  )
  .to("#stars", { opacity: 0 }, { duration: 500 }, 0)
  .to("#sun", { y: [210, 0] }, { ease: "sineOut" }, 0)
  .to("#disc", { fill: "#fffaf0" }, { ease: "quadIn", space: "oklch" }, 0)
  .to(".hill", { fill: (i) => HILLS[i]!, y: (i) => 8 + i * 10 }, {}, 0)
  .to("#halos circle", { scale: [0.6, 1], opacity: [0, 1] }, {
    duration: 320,
    ease: "cubicOut",
    delay: stagger(60),
  }, 500);

showTime(5 * 60);
linkScroll(sunrise, { target: "#passage", range: "contain" });
linkScroll(tween("#progress", { scaleX: [0, 1] }));
for (const card of find("#facts").children) {
  const entrance = tween(card, { opacity: [0, 1], scale: [0.9, 1] });
  linkScroll(entrance, { target: card, range: "entry" });
}

createCode("code", "Lissom")(`const sunrise = timeline()
  .to("#sky", { fill: ["#1b1a3a", "#b4566b", "#ffdfae"] })
  .to("#sun", { y: [210, 0] }, { ease: "sineOut" }, "<");

linkScroll(sunrise, { target: "#passage", range: "contain" });`);
