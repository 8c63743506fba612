import { checkSignal, offAbort, onAbort } from "@lissom/scheduler/internal";
import type { Runner } from "./runner.ts";

/** Cancels a runner when a signal aborts, and listens only until it ends. */
export function cancelOnAbort(runner: Runner, signal: AbortSignal): void {
  checkSignal("animate", signal);
  const cancel = (): void => runner.end("cancelled");
  const follow = (): void => {
    if (runner.ended) offAbort(signal, cancel);
    else if (signal.aborted) cancel();
    else onAbort(signal, cancel);
  };
  runner.listen("change", follow);
  follow();
}
