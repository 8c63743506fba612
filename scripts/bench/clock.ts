/**
 * Virtual time for the peers that read the host's clock, so that every library
 * renders the same moments and a frame is one synchronous call.
 */

/** The real time in ms, for measuring. */
export const realNow: () => number = performance.now.bind(performance);

const EPOCH = 1_000_000;
let time = 0;
let requests: FrameRequestCallback[] = [];

/** Replaces the host's clocks. It must run before a library is loaded. */
export function installClock(): void {
  Date.now = () => EPOCH + time;
  performance.now = () => time;
  globalThis.requestAnimationFrame = (callback) => requests.push(callback);
  globalThis.cancelAnimationFrame = () => {};
}

/** Moves the clocks on by `delta` ms, and returns the time. */
export function advanceClock(delta: number): number {
  return time += delta;
}

export function runAnimationFrame(): void {
  const due = requests;
  requests = [];
  for (const callback of due) callback(time);
}
