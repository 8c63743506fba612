/** Tells links of scrolling and resizing, so that all measure before any moves. */
import { flush, holdWrites } from "../_frame/queue.ts";

/** Measures, and returns the function that acts on the result. */
type Measure = () => () => void;

interface Watch {
  /** How many links each observed box matters to. */
  boxes: Map<Element, number>;
  links: Set<Measure>;
  observer: ResizeObserver;
  abort: AbortController;
  /** Whether new links await their first update. */
  pending?: boolean;
}

const watches = new WeakMap<Element, Watch>();

function update({ links }: Watch): void {
  const moves = [...links].map((link) => [link, link()] as const);
  // A callback of one playback may end the link of another.
  holdWrites(() => moves.forEach(([link, move]) => links.has(link) && move()));
  flush();
}

function createWatch(container: Element): Watch {
  const { defaultView, scrollingElement } = container.ownerDocument;
  const listener = (): void => update(watch);
  // Moving a playback may resize a box, which an observer must not do at once.
  const observer = new ResizeObserver(() => requestAnimationFrame(listener));
  const watch: Watch = {
    boxes: new Map(),
    links: new Set(),
    observer,
    abort: new AbortController(),
  };
  const options = { signal: watch.abort.signal, passive: true };
  if (container === scrollingElement) {
    defaultView!.addEventListener("scroll", listener, options);
    defaultView!.addEventListener("resize", listener, options);
  } else container.addEventListener("scroll", listener, options);
  // How far a container scrolls depends on the size of what is in it.
  for (const box of [container, ...Array.from(container.children)]) {
    watch.boxes.set(box, 1);
    observer.observe(box);
  }
  watches.set(container, watch);
  return watch;
}

/** Runs a link in a microtask, and whenever its progress may have changed. */
export function watchScroll(
  container: Element,
  subject: Element = container,
  link: Measure,
): () => void {
  const watch = watches.get(container) ?? createWatch(container);
  const { boxes, links, observer, abort } = watch;
  links.add(link);
  boxes.set(subject, (boxes.get(subject) ?? 0) + 1);
  observer.observe(subject);
  if (!watch.pending) {
    watch.pending = true;
    Promise.resolve().then(() => {
      watch.pending = false;
      update(watch);
    });
  }
  return () => {
    links.delete(link);
    boxes.set(subject, boxes.get(subject)! - 1);
    if (!boxes.get(subject)) {
      boxes.delete(subject);
      observer.unobserve(subject);
    }
    if (links.size) return;
    abort.abort();
    observer.disconnect();
    watches.delete(container);
  };
}
