import { checkSignal } from "@lissom/scheduler/internal";
import type { Runner } from "./runner.ts";

/** Cancels a runner when a signal aborts, and listens only until it ends. */
export function cancelOnAbort(runner: Runner, signal: AbortSignal): void {
  checkSignal("animate", signal);
  const cancel = (): void => runner.end("cancelled");
  const follow = (): void => {
    if (runner.ended) signal.removeEventListener("abort", cancel);
    else if (signal.aborted) cancel();
    else signal.addEventListener("abort", cancel);
  };
  runner.on("change", follow);
  follow();
}
