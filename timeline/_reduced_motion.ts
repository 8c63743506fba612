import { invalid } from "@lissom/scheduler/internal";
import type { Runner } from "./_runner.ts";
import type { PlaybackOptions } from "./types.ts";

/** Whether a `reducedMotion` setting asks to skip to the end just now. */
export function reducesMotion(
  setting: PlaybackOptions["reducedMotion"],
): boolean {
  return setting === "always" || setting === "user" &&
      globalThis.matchMedia?.("(prefers-reduced-motion)").matches;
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
