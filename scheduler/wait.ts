import { offAbort, onAbort } from "./_abort.ts";
import { checkFunction, checkSignal } from "./_invalid.ts";
import { checkOptions } from "./_options.ts";
import { parseTime } from "./_time.ts";
import type { OptionNames } from "./_warn.ts";
import { defaultScheduler } from "./default_scheduler.ts";
import type { Scheduler, Time } from "./types.ts";

/** Options of {@linkcode wait} and {@linkcode callAfter}. */
export interface WaitOptions {
  /** The clock to wait on. The default scheduler by default. */
  scheduler?: Scheduler | undefined;
  /** Cancels the wait. */
  signal?: AbortSignal | undefined;
}

const OPTIONS: OptionNames<WaitOptions> = { scheduler: 1, signal: 1 };

function schedule(
  ms: number,
  { scheduler = defaultScheduler(), signal }: WaitOptions,
  settle: (outcome: "finished" | "cancelled") => void,
): () => void {
  if (signal) checkSignal("wait", signal);
  const stop = scheduler.onFrame((now) => {
    // The margin absorbs the rounding of fractional frame times.
    if (now - start >= ms - 1e-6) end("finished");
  });
  const start = scheduler.now();
  const cancel = (): void => end("cancelled");
  const end: typeof settle = (outcome) => {
    stop();
    if (signal) offAbort(signal, cancel);
    settle(outcome);
  };
  if (signal) onAbort(signal, cancel);
  if (signal?.aborted) cancel();
  return cancel;
}

/**
 * Waits on the animation clock, so the wait slows and pauses with it. Like an
 * animation's, the promise never rejects: a signal makes it `"cancelled"`.
 *
 * @example
 * ```ts
 * import { createTestScheduler, wait } from "@lissom/scheduler";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const waited = wait("1.5s", { scheduler });
 * scheduler.tick(1500);
 * assertEquals(await waited, "finished");
 * ```
 */
export function wait(
  time: Time,
  options: WaitOptions = {},
): Promise<"finished" | "cancelled"> {
  checkOptions("wait", options, OPTIONS);
  const ms = parseTime("wait", "time", time);
  let settle!: (outcome: "finished" | "cancelled") => void;
  const promise = new Promise<"finished" | "cancelled">((resolve) => {
    settle = resolve;
  });
  // Outside the promise's executor, bad options throw rather than reject.
  schedule(ms, options, settle);
  return promise;
}

/**
 * Calls `callback` in the first frame after `time` has passed on the animation
 * clock. Returns the function that cancels the call.
 *
 * @example
 * ```ts
 * import { callAfter, createTestScheduler } from "@lissom/scheduler";
 * import { assert } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * let called = false;
 * callAfter(100, () => called = true, { scheduler });
 * scheduler.tick(100);
 * assert(called);
 * ```
 */
export function callAfter(
  time: Time,
  callback: () => void,
  options: WaitOptions = {},
): () => void {
  checkFunction("delay a call", "callback", callback);
  checkOptions("callAfter", options, OPTIONS);
  return schedule(
    parseTime("delay a call", "time", time),
    options,
    (outcome) => outcome === "finished" && callback(),
  );
}
