/** Scroll links, a pinned gallery with switches, and cards that are watched. */
import {
  linkScroll,
  set,
  stagger,
  timeline,
  tween,
  watchScroll,
} from "@lissom/dom";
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
linkScroll(tween("#progress", { scaleX: [0, 1] }, { reducedMotion: "never" }));

const track = find("#track");
const distance = (): number => track.scrollWidth - track.clientWidth;
const slide = tween(track, { x: () => -distance() });
let unlink: (() => void) | undefined;

function linkGallery(): void {
  const isOn = (name: string): boolean =>
    find(`[name=${name}]`).matches(":checked");
  const { scrollY } = globalThis;
  unlink?.();
  unlink = linkScroll(slide, {
    target: "#gallery",
    pin: true,
    start: "center center",
    end: () => `+=${distance()}`,
    smooth: isOn("smooth"),
    snap: isOn("snap") ? 1 / 4 : undefined,
    markers: isOn("markers"),
  });
  // The page was shorter for a moment, between the old pin and the new.
  scrollTo({ top: scrollY, behavior: "instant" });
}

linkGallery();
find("#switches").addEventListener("change", linkGallery);

set("#facts > *", { opacity: 0, y: 24 });
watchScroll("#facts > *", {
  start: "top 90%",
  once: true,
  onEnter: (cards) =>
    tween(cards, { opacity: 1, y: 0 }, {
      ease: "cubicOut",
      delay: stagger(90),
    }),
});

createCode("code", "Lissom")(
  `linkScroll(sunrise, { target: "#passage", range: "contain" });

linkScroll(tween("#track", { x: () => -distance() }), {
  target: "#gallery",
  pin: true,
  start: "center center",
  end: () => "+=" + distance(),
  smooth: true,
});

watchScroll(".card", {
  start: "top 90%",
  once: true,
  onEnter: (cards) => tween(cards, { opacity: 1 }, { delay: stagger(90) }),
});`,
);
