import { invalid } from "@lissom/scheduler/internal";
import type { Runner } from "./runner.ts";
import type { PlaybackOptions } from "../types.ts";

let query: MediaQueryList | undefined;
let asked: unknown;

function prefersLess(): boolean {
  const { matchMedia } = globalThis;
  // A query is costly to make, and keeps itself up to date. A test's stand-in
  // does not, so it is asked each time.
  if (asked !== matchMedia || !(query instanceof EventTarget)) {
    asked = matchMedia;
    query = matchMedia?.("(prefers-reduced-motion)");
  }
  return !!query?.matches;
}

/** Whether a `reducedMotion` setting asks to skip to the end just now. */
export function reducesMotion(
  setting: PlaybackOptions["reducedMotion"],
): boolean {
  return setting === "always" || setting === "user" && prefersLess();
}

/** Has each run skip to its end, for as long as the setting asks for that. */
export function skipWhenReduced(
  runner: Runner,
  setting: "user" | "always",
): void {
  if (setting !== "user" && setting !== "always") {
    invalid("animate", "reducedMotion", '"never", "user" or "always"', setting);
  }
  runner.on("change", () => {
    // The next frame then finds the playhead overdue at the end.
    if (reducesMotion(setting)) runner.offset = runner.heading * Infinity;
  });
}
