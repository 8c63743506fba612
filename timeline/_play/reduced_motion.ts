import { invalid } from "@lissom/scheduler/internal";
import { stillsOf } from "../_clip/stills.ts";
import { WeakRefs } from "../_value/weak_refs.ts";
import type { PlaybackOptions } from "../types.ts";
import type { Runner } from "./runner.ts";

let query: MediaQueryList | undefined;
let asked: unknown;

/** The live runs that follow the user's preference. */
const followers = /* @__PURE__ */ new WeakRefs<Runner>();

function tellFollowers(): void {
  for (const runner of followers.alive()) {
    runner.read();
    runner.changed("pace");
  }
}

function prefersLess(): boolean {
  const { matchMedia } = globalThis;
  // A query is costly to make, and keeps itself up to date. A test's stand-in
  // does not, so it is asked each time.
  if (asked !== matchMedia || !(query instanceof EventTarget)) {
    query = matchMedia?.("(prefers-reduced-motion)");
  }
  if (asked !== matchMedia) query?.addEventListener?.("change", tellFollowers);
  asked = matchMedia;
  return !!query?.matches;
}

/** Whether a `reducedMotion` setting asks to skip motion just now. */
export function reducesMotion(
  setting: PlaybackOptions["reducedMotion"],
): boolean {
  return setting === "always" || setting === "user" && prefersLess();
}

/** Where a playhead is due if only the waits take time, and no motion does. */
function afterWaits(runner: Runner): number {
  const { heading } = runner;
  const from = Math.max(runner.at, 0);
  let left = Math.abs(runner.timeNow - from);
  for (const [start, end] of stillsOf(runner, from, heading)) {
    const entry = heading > 0 ? Math.max(start, from) : Math.min(end, from);
    const length = heading > 0 ? end - entry : entry - start;
    if (left < length) return entry + heading * left;
    left -= Math.max(length, 0);
  }
  return heading * Infinity;
}

/** Has each run skip its motion, for as long as the setting asks for that. */
export function skipWhenReduced(
  runner: Runner,
  setting: "user" | "always",
): void {
  if (setting !== "user" && setting !== "always") {
    invalid("animate", "reducedMotion", '"never", "user" or "always"', setting);
  }
  const ref = new WeakRef(runner);
  const due = (): number =>
    setting === "user" ? afterWaits(runner) : runner.heading * Infinity;
  const skip = (): void => runner.anchor(due());
  let stopSkipping: (() => void) | undefined;
  runner.listen("change", (why) => {
    // Scrubbing has no motion to skip, and asking the browser is not free.
    if (why === "seek" && runner.status === "paused") return;
    if (runner.live && reducesMotion(setting)) {
      stopSkipping ??= runner.listen("frame", skip);
      // With no wait ahead, a tween that takes over starts from the end. A
      // timeline may yet gain gaps.
      const mayWait = setting === "user" && runner.storedContent.gaps;
      if (!mayWait && !Number.isFinite(due())) skip();
    } else {
      stopSkipping?.();
      stopSkipping = undefined;
    }
    if (runner.live && query) followers.add(ref);
    else followers.delete(ref);
  });
}
