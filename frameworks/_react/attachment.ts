/** Runs something on whichever element a ref holds. */
import {
  type DependencyList,
  type EffectCallback,
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useState,
} from "react";
import type { Running } from "../_core/types.ts";

/** An effect that runs before the paint. React 18 warns of those on a server. */
export function useBeforePaint(
  effect: EffectCallback,
  deps?: DependencyList,
): void {
  (globalThis.document ? useLayoutEffect : useEffect)(effect, deps);
}

export interface Attachment<Root, Run> {
  /** Its setter sees an element that comes or goes with no render of the owner. */
  readonly ref: { current: Root | null };
  start: (element: Root) => Run;
  running?: Run | undefined;
  /** The effect: it runs only between this and the function returned. */
  connect(): () => void;
}

function createAttachment<Root, Run extends Running>(
  start: (element: Root) => Run,
): Attachment<Root, Run> {
  let isConnected = false;
  let held: Root | null = null;
  let used: Root | null = null;

  function update(): void {
    const wanted = isConnected ? held : null;
    if (wanted === used) return;
    used = wanted;
    const { running } = attachment;
    attachment.running = undefined;
    running?.stop();
    if (wanted) attachment.running = attachment.start(wanted);
  }

  const attachment: Attachment<Root, Run> = {
    start,
    ref: {
      get current() {
        return held;
      },
      set current(element) {
        held = element;
        // An inline function that merges refs clears it and sets it in each render.
        if (element) update();
        else queueMicrotask(update);
      },
    },
    connect() {
      isConnected = true;
      update();
      return () => {
        isConnected = false;
        update();
      };
    },
  };
  return attachment;
}

/** Starts anew for each element that its ref gets, and when `deps` change. */
export function useAttachment<Root, Run extends Running>(
  start: (element: Root) => Run,
  deps: DependencyList,
): Attachment<Root, Run> {
  const [attachment] = useState(() => createAttachment(start));
  // This runs before refs are set, and never for a render that is thrown away.
  useInsertionEffect(() => {
    attachment.start = start;
  });
  useBeforePaint(attachment.connect, deps);
  return attachment;
}
