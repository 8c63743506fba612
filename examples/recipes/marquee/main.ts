/**
 * Marquee
 *
 * A row of names runs on without a seam. Point at it and it glides to a halt,
 * since a playback's speed is one more number to tween.
 */
import { tween } from "lissom/dom";

const track = document.querySelector(".track")!;
const button = document.querySelector("button")!;

// After half of the track, the copy stands just where the list began.
const copy = track.querySelector("ul")!.cloneNode(true) as HTMLElement;
copy.setAttribute("aria-hidden", "true");
track.append(copy);

export const loop = tween(track, { x: ["0%", "-50%"] }, {
  duration: "14s",
  repeat: Infinity,
  ease: "linear",
});

const pace = { speed: 1 };
let pointedAt = false;
let held = false;

function changePace(): void {
  tween(pace, { speed: pointedAt || held ? 0 : 1 }, {
    duration: 700,
    ease: "quadOut",
    onUpdate: () => loop.speed = pace.speed,
  });
}

for (const type of ["pointerenter", "pointerleave"]) {
  track.parentElement!.addEventListener(type, () => {
    pointedAt = type === "pointerenter";
    changePace();
  });
}
button.onclick = () => {
  held = !held;
  button.setAttribute("aria-pressed", `${held}`);
  changePace();
};
