/** The frame-time readout. */
import { find } from "../ui/elements.ts";

const FRAMES = 20;

/** Returns the function that takes one frame's times, by the id of their readout. */
export function createMeter(): (times: Record<string, number>) => void {
  const sums = new Map<string, number>();
  let count = 0;
  return (times) => {
    for (const [id, time] of Object.entries(times)) {
      sums.set(id, (sums.get(id) ?? 0) + time);
    }
    if (++count % FRAMES) return;
    for (const [id, sum] of sums) {
      find(`#${id}`).textContent = `${(sum / FRAMES).toFixed(1)} ms`;
    }
    sums.clear();
  };
}
