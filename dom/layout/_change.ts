/** Compares the page with a record of it, and works out the steps from one to the other. */
import type { Playback } from "@lissom/timeline";
import { reducesMotion } from "@lissom/timeline/host";
import { holdWrites } from "../_frame/queue.ts";
import {
  type Box,
  type Boxes,
  byKey,
  find,
  type Found,
  readBoxes,
} from "./_boxes.ts";
import { layerOf, layers, withoutOffsets } from "./_layer.ts";
import { Leaver } from "./_leaver.ts";
import { moveOf, readMotion, startPlace, startSize } from "./_motion.ts";
import { play, type Step } from "./_play.ts";
import { presenceOf, presences } from "./_presence.ts";
import type { Recording } from "./_record.ts";
import type { LayoutOptions } from "./types.ts";

/** Who is who across a change. */
interface Cast {
  /** The boxes now, with those of the nodes that were put back. */
  after: Boxes;
  /** The box that each element starts from. */
  sources: Map<Element, Box>;
  /** For each node that leaves, the node that has its key now, if any. */
  heirs: Map<Element, Element | undefined>;
  /** Those heirs. */
  inheriting: Set<Element | undefined>;
}

/** Hear of each change that is animated, and of the elements that it took in. */
export const watchers: Set<(recording: Recording, found: Found) => void> =
  new Set();

const FADE = { opacity: 0 };
/** Left undefined, these would be taken from a scope's defaults. */
const SILENT = { onStart() {}, onUpdate() {}, onComplete() {}, onCancel() {} };

/** Pairs the boxes before with those after, and puts back the nodes that are gone. */
function castOf(
  { boxes: before, restore, correct }: Recording,
  found: Found,
  options: LayoutOptions,
  putBack: () => void,
): Cast {
  let after = readBoxes(found, options);
  const oldKeys = byKey(before);
  const newKeys = byKey(after);
  const sources = new Map<Element, Box>();
  for (const [element, { key }] of after) {
    const own = before.get(element);
    const source = own?.key === key ? own : oldKeys.get(key) ?? own;
    if (source) sources.set(element, source);
    layers.get(element)?.leaver?.dismiss();
  }

  const heirs: Cast["heirs"] = new Map();
  const fresh: Leaver[] = [];
  const kept = new Set<Box | undefined>();
  for (const [element, box] of before) {
    if (after.has(element)) continue;
    const heir = newKeys.get(box.key)?.element;
    const isCarried = kept.has(box.outer) &&
      box.outer!.element.contains(element);
    if (box.isLeaving && heir && sources.get(heir) === box && !isCarried) {
      // Its key has come back, and takes over.
      layerOf(element).leaver?.dismiss();
      continue;
    }
    if (!isCarried && !box.isLeaving) {
      if (!box.isItem || !heir && options.exit === false) continue;
      // A node that is still shown has only stopped being a target.
      const isShown = element.isConnected && !!element.getClientRects().length;
      if (isShown && box.style.visibility === "visible") continue;
      if (!element.isConnected && !box.parent.isConnected) continue;
      presenceOf(element);
      fresh.push(layerOf(element).leaver = new Leaver(box, isShown));
    }
    kept.add(box);
    found.set(element, box.isItem);
    sources.set(element, box);
    if (heir || !isCarried) heirs.set(element, heir);
  }

  putBack();
  for (const leaver of fresh) leaver.show(true);
  if (kept.size) {
    restore?.();
    after = readBoxes(found, options);
  }
  for (const element of heirs.keys()) {
    if (after.get(element)?.isLeaving) continue;
    // It is inside something hidden, or someone has put it elsewhere.
    layers.get(element)?.leaver?.dismiss();
    if (!presences.get(element)?.run) presences.delete(element);
    heirs.delete(element);
    after.delete(element);
  }
  correct?.(after);
  return { after, sources, heirs, inheriting: new Set(heirs.values()) };
}

/** Gives each box its offsets at the start. Returns the steps of those that need one. */
function movesOf(
  { after, sources, heirs }: Cast,
  options: LayoutOptions,
): Map<Element, Step> {
  let isResized = false;
  for (const [element, box] of after) {
    const heir = after.get(heirs.get(element)!);
    isResized = startSize(box, sources.get(element), heir, options.size) ||
      isResized;
  }
  if (isResized) {
    // Real sizes may move what is inside them, or centred by them.
    for (const [element, box] of after) {
      layers.get(element)?.showSize(box.offsets);
    }
    const found = new Map(
      [...after].map(([element, box]) => [element, box.isItem]),
    );
    for (const [element, { x, y }] of readBoxes(found, options)) {
      Object.assign(after.get(element)!, { x, y });
    }
  }
  const moves = new Map<Element, Step>();
  for (const [element, box] of after) {
    const heir = after.get(heirs.get(element)!);
    startPlace(box, sources.get(element), heir, heirs.has(element));
    const step = moveOf(box, options.size);
    if (step) moves.set(element, step);
  }
  return moves;
}

/** The entrance, exit or crossfade of an item, if it needs one. */
function presenceStepOf(
  box: Box,
  { sources, heirs, inheriting }: Cast,
  moves: Map<Element, Step>,
  { enter = FADE, exit = FADE }: LayoutOptions,
): Step | undefined {
  const { element } = box;
  const source = sources.get(element);
  const stepTo = (to: object, from: object = {}): Step => {
    const subject = presenceOf(element);
    subject.read({ ...from, ...to });
    return { subject, from: { ...from }, to: { ...subject.rest, ...to } };
  };
  // The new node is opaque before the old one fades, so nothing shows through.
  const crossfade = (start: unknown, isOut: boolean): Step => {
    const presence = presenceOf(element);
    const { opacity } = presence.read(FADE);
    const { opacity: rest } = presence.rest;
    return stepTo({
      opacity: isOut ? [opacity, opacity, 0] : [start ?? opacity, rest, rest],
    });
  };

  if (heirs.has(element)) {
    if (source!.isLeaving && !moves.has(element)) return;
    return heirs.get(element) ? crossfade(undefined, true) : stepTo(exit || {});
  }
  if (box.isLeaving || !box.isItem) return;
  if (!source) {
    // What is inside a new item enters with it.
    let { outer } = box;
    while (outer && !outer.isItem) outer = outer.outer;
    const isCarried = outer && !sources.has(outer.element);
    return enter && !isCarried
      ? stepTo({}, enter)
      : presences.has(element)
      ? stepTo({})
      : undefined;
  }
  const isOwn = source.element === element;
  if (isOwn && !source.isLeaving) return;
  if (inheriting.has(element)) return crossfade(isOwn ? undefined : 0, false);
  if (isOwn) return stepTo({});
  const old = presences.get(source.element);
  return old && stepTo({}, old.read(old.rest));
}

/**
 * Animates from a recording to the page as it is, and leaves the recording up to
 * date. The leavers must be off the page, until it calls `putBack`.
 */
export function animateChange(
  recording: Recording,
  options: LayoutOptions,
  putBack: () => void,
): Playback {
  const { targets, boxes: before } = recording;
  const { reducedMotion = options.scope?.defaults.reducedMotion } = options;
  recording.restore?.();
  const found = find(targets, options);
  const elements = new Set([...before.keys(), ...found.keys()]);
  const playback = holdWrites(() => {
    if (reducesMotion(reducedMotion ?? "user")) {
      recording.boxes = readBoxes(found, options);
      return play([], options);
    }
    readMotion(before);
    const [cast, moves] = withoutOffsets(elements, false, () => {
      const cast = castOf(recording, found, options, putBack);
      return [cast, movesOf(cast, options)] as const;
    });
    const steps: Step[] = [];
    for (const box of cast.after.values()) {
      const move = moves.get(box.element);
      const presence = presenceStepOf(box, cast, moves, options);
      if (move) steps.push(move);
      if (presence) steps.push(presence);
    }
    recording.boxes = cast.after;
    const isSilent = recording.isAutomatic && !steps.length;
    return play(steps, isSilent ? { ...options, ...SILENT } : options);
  });
  for (const watcher of watchers) watcher(recording, found);
  return playback;
}
