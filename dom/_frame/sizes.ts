/** Tells when boxes change size. */
export interface SizeWatcher {
  /** Watches these boxes, and no others. Each new one is reported once at first. */
  watch(boxes: Iterable<Element>): void;
  stop(): void;
}

/**
 * A `ResizeObserver` that takes on new boxes as the next frame begins. Its owner
 * may be called from another observer's callback, as by a text that splits again,
 * and a box added there is reported to the page as a loop.
 */
export function createSizeWatcher(
  callback: (entries: ResizeObserverEntry[]) => void,
  box: ResizeObserverBoxOptions = "border-box",
): SizeWatcher {
  // A simulated DOM may have no observer or no frames, and its sizes never change.
  if (!globalThis.ResizeObserver || !globalThis.requestAnimationFrame) {
    return { watch() {}, stop() {} };
  }
  const observer = new ResizeObserver(callback);
  let watched = new Set<Element>();
  const waiting = new Set<Element>();
  let frame = 0;
  const begin = (): void => {
    for (const node of waiting) observer.observe(node, { box });
    waiting.clear();
    frame = 0;
  };
  const watch = (boxes: Iterable<Element>): void => {
    const before = watched;
    watched = new Set(boxes);
    for (const node of watched) if (!before.delete(node)) waiting.add(node);
    for (const node of before) {
      if (!waiting.delete(node)) observer.unobserve(node);
    }
    if (waiting.size) frame ||= requestAnimationFrame(begin);
  };
  return {
    watch,
    stop() {
      if (frame) cancelAnimationFrame(frame);
      frame = 0;
      observer.disconnect();
      watched.clear();
      waiting.clear();
    },
  };
}
