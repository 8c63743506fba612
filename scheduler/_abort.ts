import { report } from "./_report.ts";

interface Waiting {
  callbacks: Set<() => void>;
  listener: () => void;
}

const waitingOn = /* @__PURE__ */ new WeakMap<AbortSignal, Waiting>();

function startWaiting(signal: AbortSignal): Waiting {
  const callbacks = new Set<() => void>();
  const listener = (): void => {
    const errors = [];
    for (const callback of callbacks) {
      try {
        callback();
      } catch (error) {
        errors.push(error);
      }
    }
    report({}, errors);
  };
  const waiting = { callbacks, listener };
  waitingOn.set(signal, waiting);
  signal.addEventListener("abort", listener);
  return waiting;
}

/**
 * Calls `callback` when a signal aborts, until {@linkcode offAbort}. All share
 * one listener, as Node warns of a leak at the eleventh. Adding a callback twice
 * is adding it once.
 */
export function onAbort(signal: AbortSignal, callback: () => void): void {
  (waitingOn.get(signal) ?? startWaiting(signal)).callbacks.add(callback);
}

/** Takes a callback off a signal. The last one takes the listener with it. */
export function offAbort(signal: AbortSignal, callback: () => void): void {
  const waiting = waitingOn.get(signal);
  if (!waiting?.callbacks.delete(callback) || waiting.callbacks.size) return;
  waitingOn.delete(signal);
  signal.removeEventListener("abort", waiting.listener);
}
