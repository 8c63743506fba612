import { offAbort, onAbort } from "@lissom/scheduler/internal";
import type { ScopeWaitOptions } from "../scope_types.ts";

/** A scope's waits and delayed calls. */
export class ScopeWaits {
  /** How to end each, and whether it is protected. */
  readonly #open = new Map<() => void, boolean>();

  /** Starts a wait that the scope can cancel, as can the caller's signal. */
  add<T>(
    options: ScopeWaitOptions | undefined,
    start: (signal: AbortSignal, done: () => void) => T,
  ): T {
    const signal = options?.signal;
    const controller = new AbortController();
    const done = (): void => {
      this.#open.delete(done);
      if (signal) offAbort(signal, done);
      controller.abort();
    };
    const result = start(controller.signal, done);
    this.#open.set(done, !!options?.protected);
    if (signal?.aborted) done();
    else if (signal) onAbort(signal, done);
    return result;
  }

  cancel(force: boolean): void {
    for (const [done, isProtected] of [...this.#open]) {
      if (force || !isProtected) done();
    }
  }
}
