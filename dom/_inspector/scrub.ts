/** Moves the playhead by pointer and by keyboard. */
import type { Playback } from "@lissom/timeline";
import { type Range, roundStep } from "./axis.ts";
import { togglePlay } from "./toolbar.ts";

const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
};

export interface Scrubbed {
  driver(): Playback;
  range(): Range;
  time(): number;
}

/** Returns the function that lets go of a drag, if one is under way. */
export function listenForScrub(
  chart: HTMLElement,
  ruler: HTMLElement,
  { driver, range, time }: Scrubbed,
): () => void {
  let drag: { pointerId: number; resume: boolean } | undefined;

  const move = ({ pointerId, clientX }: PointerEvent): void => {
    if (pointerId !== drag?.pointerId) return;
    const { left, width } = ruler.getBoundingClientRect();
    const share = Math.min(Math.max((clientX - left) / width, 0), 1);
    const { start, end } = range();
    driver().seek(share < 1 ? start + (end - start) * share : end);
  };
  const release = (): void => {
    if (drag?.resume && driver().state === "paused") driver().play();
    drag = undefined;
  };

  chart.addEventListener("pointerdown", (event) => {
    const { button, pointerId, pointerType, target } = event;
    // A finger on the rows is there to scroll them.
    const area = pointerType === "touch" ? ".ruler" : ".ruler, .lane";
    if (drag || button || !(target as Element).closest(area)) return;
    event.preventDefault();
    ruler.focus({ preventScroll: true });
    ruler.setPointerCapture(pointerId);
    drag = { pointerId, resume: driver().state === "playing" };
    driver().pause();
    move(event);
  });
  ruler.addEventListener("pointermove", move);
  for (const type of ["pointerup", "pointercancel"] as const) {
    ruler.addEventListener(type, ({ pointerId }) => {
      if (pointerId === drag?.pointerId) release();
    });
  }

  ruler.addEventListener("keydown", (event) => {
    const { key, shiftKey, altKey, ctrlKey, metaKey } = event;
    if (altKey || ctrlKey || metaKey) return;
    const { start, end } = range();
    const step = roundStep((end - start) / 200) * (shiftKey ? 10 : 1);
    const goal = key === "Home"
      ? 0
      : key === "End"
      ? end
      : time() + STEPS[key]! * step;
    if (key === " ") togglePlay(driver());
    else if (Number.isNaN(goal)) return;
    else driver().pause().seek(Math.max(goal, 0));
    event.preventDefault();
  });
  return release;
}
