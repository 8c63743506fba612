/**
 * Keeps every scene up to date. Geometry is measured when the layout changes, for
 * all scenes in the same few layouts. Scrolling only compares offsets with it.
 */
import { parentOf } from "../_css/ancestor_matrix.ts";
import { sizeOf } from "../_css/layout_box.ts";
import { flush } from "../_frame/queue.ts";
import { createSizeWatcher, type SizeWatcher } from "../_frame/sizes.ts";
import { overrideOf } from "./_override.ts";
import { type Port, sharingPorts } from "./_port.ts";

/** Has something done once all scenes have read. The lowest `order` goes first. */
export type Act = (order: number, action: () => void) => void;

export interface Scene {
  /** The elements whose place and size it depends on. */
  boxes(): Element[];
  /** Whether it has no use for what is inside those. */
  isShallow?: boolean;
  /** Those that it resizes itself, and so must not be watched. */
  resizes?: Element[];
  /** Writes to the page before anything is measured. */
  prepare?(): void;
  /** Reads the geometry. Nothing is stuck while it does. */
  measure: () => void;
  /** The steps that place its pin: see `createPin`. */
  pin?: (() => Iterator<void>) | undefined;
  update(act: Act, offsetOf: (port: Port) => number): void;
}

interface Observers {
  sizes: SizeWatcher;
  children: MutationObserver;
  listening: AbortController;
}

const scenes = new Set<Scene>();
/** The size of each observed box when it was last measured. */
let sizes = new Map<Element, string>();
/** Ancestors with hidden overflow, which a script may yet scroll. */
const masks = new Set<Element>();
let observers: Observers | undefined;
let frame = 0;
let pending: (() => void) | undefined;

const sizeTextOf = (box: Element): string =>
  `${sizeOf(box, "x")} ${sizeOf(box, "y")}`;

/** Runs users' code, so that its error stops no other scene. */
function attempt(action: () => unknown): void {
  try {
    action();
  } catch (error) {
    reportError(error);
  }
}

/** Whether there are so many scenes that only those near the view should be native. */
export const isCrowded = (): boolean => scenes.size > 24;

export function update(): void {
  const read = new Set<Port>();
  const offsetOf = (port: Port): number => {
    if (!read.has(port)) {
      port.look();
      read.add(port);
    }
    return port.seen;
  };
  const actions: [order: number, action: () => void, scene: Scene][] = [];
  let asking: Scene;
  const act: Act = (order, action) => actions.push([order, action, asking]);
  for (asking of scenes) asking.update(act, offsetOf);
  for (const [, action, scene] of actions.sort(([a], [b]) => a - b)) {
    // A callback of one scene may end another.
    if (scenes.has(scene)) attempt(action);
  }
  flush();
}

/** The boxes of some scenes and their ancestors, each with whether its children matter. */
type Lineage = Map<Element, boolean>;

function lineageOf(list: Scene[]): Lineage {
  const lineage: Lineage = new Map();
  const add = (box: Element | undefined, isDeep: boolean): void => {
    if (!box || lineage.get(box)) return;
    lineage.set(box, isDeep);
    add(parentOf(box), true);
  };
  for (const scene of list) {
    for (const box of scene.boxes()) add(box, !scene.isShallow);
  }
  return lineage;
}

/** Measures some scenes, with the steps of their pins in lockstep. */
export function measure(list: Scene[]): Lineage {
  for (const scene of list) attempt(() => scene.prepare?.());
  const pins = list.flatMap((scene) => scene.pin?.() ?? []);
  const step = (): void => pins.forEach((pin) => attempt(() => pin.next()));
  for (let count = 0; count < 4; count++) step();

  const lineage = lineageOf(list);
  const lifted = [...lineage.keys()].flatMap((box) => {
    const isSticky = getComputedStyle(box).position === "sticky";
    // SVG has no layout offsets, so it is measured as drawn, without its motion.
    const isDrawn = !("offsetTop" in box || box.hasAttribute("transform"));
    return isSticky || isDrawn ? [{ own: overrideOf(box), isSticky }] : [];
  });
  for (const { own, isSticky } of lifted) {
    own.set(isSticky ? { inset: "auto" } : { transform: "none" });
  }
  sharingPorts(() => list.forEach((scene) => attempt(scene.measure)));
  step();
  for (const { own } of lifted) own.restore();
  for (let count = 0; count < 3; count++) step();
  return lineage;
}

function invalidate(): void {
  // Measuring writes, which an observer's callback must not do at once.
  frame ||= requestAnimationFrame(remeasure);
}

function isMaskScrolled(box: Element): boolean {
  const { overflowX, overflowY } = getComputedStyle(box);
  return overflowX === "hidden" && !!box.scrollLeft ||
    overflowY === "hidden" && !!box.scrollTop;
}

function onScroll({ target }: Event): void {
  if (masks.has(target as Element) && isMaskScrolled(target as Element)) {
    remeasure();
  } else update();
}

function createObservers(): Observers {
  return {
    sizes: createSizeWatcher((entries) => {
      if (
        entries.some(({ target }) => sizes.get(target) !== sizeTextOf(target))
      ) {
        invalidate();
      }
    }),
    children: new MutationObserver((records) => {
      const nodes = records.flatMap((
        { addedNodes, removedNodes },
      ) => [...addedNodes, ...removedNodes]);
      // New text matters only if it resizes a box.
      if (nodes.some((node) => node.nodeType === 1)) invalidate();
    }),
    listening: new AbortController(),
  };
}

/** A box moves only if an ancestor, or a child of one, is resized, comes or goes. */
function observe(lineage: Lineage): void {
  const { sizes: resizing, children, listening } = observers ??=
    createObservers();
  const options = { capture: true, passive: true, signal: listening.signal };
  const boxes = new Set<Element>();
  children.disconnect();
  masks.clear();
  for (const [box, isDeep] of lineage) {
    boxes.add(box);
    if (!isDeep && box.parentElement) continue;
    for (const child of box.children) boxes.add(child);
    children.observe(box, { childList: true });
    const isMask = getComputedStyle(box).overflow.includes("hidden");
    if (isMask && !isMaskScrolled(box)) masks.add(box);
    // The rest is done once for each tree, at its top.
    if (box.parentElement) continue;
    const root = box.getRootNode();
    const { defaultView, fonts } = box.ownerDocument;
    // Adding a listener again does nothing.
    root.addEventListener("scroll", onScroll, options);
    fonts.addEventListener("loadingdone", invalidate, options);
    defaultView?.addEventListener("resize", invalidate, options);
  }
  for (const scene of scenes) {
    scene.resizes?.forEach((box) => boxes.delete(box));
  }
  resizing.watch(boxes);
  sizes = new Map([...boxes].map((box) => [box, sizeTextOf(box)]));
}

export function remeasure(): void {
  cancelAnimationFrame(frame);
  frame = 0;
  if (!scenes.size) return;
  const lineage = measure([...scenes]);
  // Users' functions may have ended scenes.
  if (scenes.size) observe(lineage);
  update();
}

/** Measures or updates in a microtask, once for all who ask in this task. */
export function soon(job: typeof remeasure | typeof update): void {
  if (!pending) {
    queueMicrotask(() => {
      const due = pending!;
      pending = undefined;
      due();
    });
  }
  if (pending !== remeasure) pending = job;
}

/** Keeps a scene up to date, from a microtask on. Returns the function that stops. */
export function watch(scene: Scene): () => void {
  scenes.add(scene);
  soon(remeasure);
  return () => {
    scenes.delete(scene);
    // The others may have moved with its pin.
    if (scene.pin) soon(remeasure);
    if (scenes.size) return;
    observers?.sizes.stop();
    observers?.children.disconnect();
    observers?.listening.abort();
    observers = undefined;
    sizes.clear();
    masks.clear();
    cancelAnimationFrame(frame);
    frame = 0;
  };
}
