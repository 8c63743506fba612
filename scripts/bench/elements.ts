/** Elements that move in real time, and what that costs the main thread. */
import { realNow } from "./clock.ts";
import type { Job, Library, Mover, Samples } from "./types.ts";

const WARM_UP = 1500;
const WINDOW = 500;
const WINDOWS = 4;

/** From the runtime: the main thread's ms per frame drawn, in the next `ms`. */
declare function mainThreadPerFrame(ms: number): Promise<number>;

function createMovers(count: number): Mover[] {
  return Array.from({ length: count }, (_, index) => {
    const element = document.body.appendChild(document.createElement("div"));
    element.style.cssText = "position: absolute; width: 8px; height: 8px;" +
      `background: teal; left: ${index % 40 * 12}px; top: ${index / 4}px`;
    return {
      element,
      x: 400 + index % 300,
      y: 200 + index % 70,
      duration: 60_000 + index,
    };
  });
}

/** Libraries start at moments of their own, so each element is checked loosely. */
function check(movers: Mover[], least: number, most: number): void {
  for (const { element, x, y, duration } of movers) {
    const { e, f } = new DOMMatrix(getComputedStyle(element).transform);
    const time = e / x * duration;
    if (time < least || time > most || Math.abs(f - y * e / x) > 0.1) {
      throw new Error(`wrote ${e}, ${f} after ${least} to ${most} ms`);
    }
  }
}

export function movingElements(
  needs: "elements" | "scriptedElements",
  count: number,
): Job {
  async function run(library: Required<Library>): Promise<Samples> {
    const movers = createMovers(count);
    const start = realNow();
    library[needs](movers);
    await new Promise((resolve) => setTimeout(resolve, WARM_UP));
    const warm = realNow();
    const frame: number[] = [];
    while (frame.length < WINDOWS) frame.push(await mainThreadPerFrame(WINDOW));
    check(movers, realNow() - warm, realNow() - start + 100);
    return { frame };
  }
  return { needs, run, browserOnly: true, realTime: true };
}
