/**
 * Scrubber
 *
 * A slider holds a timeline at any moment, springs and all. Drag it either way,
 * and the reeds are exactly where they would have been.
 */
import { stagger, timeline } from "lissom/dom";

const slider = document.querySelector("input")!;
const button = document.querySelector("button")!;
document.querySelector(".reeds")!.innerHTML =
  '<i class="reed"><i class="seed"></i></i>'.repeat(21);
document.querySelectorAll<HTMLElement>(".reed").forEach((reed, index) => {
  reed.style.height = `${72 + 24 * Math.sin(index / 2.4)}%`;
});

const push = { duration: 600, ease: "sineInOut", delay: stagger(35) } as const;
const sway = { spring: { bounce: 0.8, duration: 2400 }, delay: stagger(35) };

// It plays only for those who want it to, so it may always move.
export const gust = timeline({ repeat: Infinity, reducedMotion: "never" })
  .to(".reed", { rotate: 26 }, push)
  .to(".seed", { backgroundColor: "#f0b429", scale: 1.3 }, push, 0)
  .to(".reed", { rotate: 0 }, sway, 600)
  .to(".seed", { backgroundColor: "#ec5a32", scale: 1 }, sway, 600);

const LENGTH = 600 + 2400 + 20 * 35;
slider.max = `${LENGTH}`;
gust.on("update", () => {
  const time = gust.progress * LENGTH;
  slider.valueAsNumber = time;
  document.querySelector(".time")!.textContent = `${
    (time / 1000).toFixed(2)
  } s`;
});

function setPlaying(playing: boolean): void {
  if (playing) gust.play();
  else gust.pause();
  button.textContent = playing ? "Pause" : "Play";
}

button.onclick = () => setPlaying(gust.state !== "playing");
slider.oninput = () => {
  const time = Math.min(slider.valueAsNumber, LENGTH - 1);
  setPlaying(false);
  gust.seek(time);
};
setPlaying(!matchMedia("(prefers-reduced-motion: reduce)").matches);
