/**
 * Typewriter
 *
 * Types a phrase, holds it, rubs it out and goes on to the next. It is one
 * timeline, so it pauses and seeks like any other.
 */
import { timeline, typeText } from "lissom/dom";

const PHRASES = ["night owls.", "early birds.", "perfectionists."];

export const story = timeline({ repeat: Infinity });
for (const text of PHRASES) {
  const thereAndBack = { repeat: 1, yoyo: true, repeatDelay: 1400 };
  story.add(typeText("#who", { text, caret: true, ...thereAndBack }), "+=300");
}

// With less motion, the first phrase stands still.
const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
if (isCalm) story.seek(1500);
else story.play();

const button = document.querySelector("button")!;
button.onclick = () => {
  const isPaused = document.querySelector("main")!.classList.toggle("paused");
  button.textContent = isPaused ? "Play" : "Pause";
  if (isPaused) story.pause();
  else story.play();
};
