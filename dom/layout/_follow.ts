/**
 * Keeps a recording true while time passes. The page may scroll, and a drag or a
 * tween may move an item, and neither is a change of layout.
 */
import { apply, parentOf, rectZoom } from "../_css/ancestor_matrix.ts";
import { flush } from "../_frame/queue.ts";
import type { Box, Boxes } from "./_boxes.ts";
import { withoutOffsets } from "./_layer.ts";
import type { Recording } from "./_record.ts";

/** Where the content of a parent begins in the viewport, and the parent's size. */
export type Frame = [x: number, y: number, width: number, height: number];

export class Follower {
  readonly #recording: Recording;
  /** A box in each parent, and the parent's frame when it was last seen. */
  #frames = new Map<Element, [Box, Frame]>();
  #listening = new AbortController();

  constructor(recording: Recording) {
    this.#recording = recording;
    this.start();
  }

  /** Takes the recording's boxes to be true now. */
  start(): void {
    this.stop();
    this.#frames.clear();
    for (const box of this.#recording.boxes.values()) {
      if (box.holder) this.#frames.set(box.holder, [box, [0, 0, 0, 0]]);
    }
    this.#lifted(() => this.#readFrames());
    // Scroll events do not leave a shadow tree.
    const roots = new Set<EventTarget>();
    for (const parent of this.#frames.keys()) {
      for (
        let node: Element | undefined = parent;
        node;
        node = parentOf(node)
      ) {
        roots.add(node.getRootNode());
      }
      roots.add(parent.ownerDocument.defaultView ?? parent);
    }
    this.#listening = listen(roots, new WeakRef(this));
  }

  stop(): void {
    this.#listening.abort();
  }

  /** Moves the boxes with their parents. */
  follow(): void {
    this.#lifted(() => this.shift(() => true));
  }

  /** Moves the boxes with their parents, along each axis that `follows` allows. */
  shift(follows: (moved: number, grown: number) => boolean): void {
    const shifts = new Map<Node, number[]>();
    for (const [parent, [old, now]] of this.#readFrames()) {
      shifts.set(
        parent,
        [0, 1].map((axis) => {
          const moved = now[axis]! - old[axis]!;
          return follows(moved, now[axis + 2]! - old[axis + 2]!) ? moved : 0;
        }),
      );
    }
    for (const box of this.#recording.boxes.values()) {
      if (box.isFixed) continue;
      const [x = 0, y = 0] = shifts.get(box.holder!) ?? [];
      box.x += x;
      box.y += y;
    }
  }

  /** Reads the frames again. Gives the old and the new one of each parent that is shown. */
  #readFrames(): Map<Element, [Frame, Frame]> {
    const changes = new Map<Element, [Frame, Frame]>();
    for (const [parent, entry] of this.#frames) {
      const frame = frameOf(parent, entry[0]);
      if (!frame) continue;
      changes.set(parent, [entry[1], frame]);
      entry[1] = frame;
    }
    return changes;
  }

  #lifted(read: () => void): void {
    const outers = new Set<Element>();
    for (const { outer } of this.#recording.boxes.values()) {
      if (outer) outers.add(outer.element);
    }
    withoutOffsets(outers, true, read);
    flush();
  }
}

/** A record that is dropped unused is not kept alive by its listeners. */
function listen(
  roots: Set<EventTarget>,
  follower: WeakRef<Follower>,
): AbortController {
  const controller = new AbortController();
  const follow = (): void => {
    if (follower.deref()) follower.deref()!.follow();
    else controller.abort();
  };
  for (const root of roots) {
    for (const type of ["scroll", "resize"]) {
      root.addEventListener(type, follow, true);
      controller.signal.addEventListener(
        "abort",
        () => root.removeEventListener(type, follow, true),
      );
    }
  }
  return controller;
}

function frameOf(parent: Element | undefined, box: Box): Frame | undefined {
  if (!parent?.isConnected) return;
  if (!parent.getClientRects().length) {
    const hasNoBox = getComputedStyle(parent).display === "contents";
    return hasNoBox ? frameOf(parentOf(parent), box) : undefined;
  }
  const { x, y, width, height } = parent.getBoundingClientRect();
  const zoom = rectZoom(parent);
  // The page's rectangle scrolls with it, and any other stays.
  const [left, top] = parent === parent.ownerDocument.scrollingElement
    ? [0, 0]
    : apply(box.matrix, parent.scrollLeft, parent.scrollTop);
  return [x * zoom - left, y * zoom - top, width * zoom, height * zoom];
}

/** Takes out of the comparison whatever the items' own transforms have done. */
export function ignoreTransforms(before: Boxes, after: Boxes): void {
  const moves = new Map<Box | undefined, number[]>();
  for (const [element, box] of before) {
    const [x, y] = after.get(element)?.shift ?? box.shift;
    const own = apply(box.matrix, x - box.shift[0], y - box.shift[1]);
    const [outerX = 0, outerY = 0] = moves.get(box.outer) ?? [];
    moves.set(box, [own[0] + outerX, own[1] + outerY]);
    box.x += own[0] + outerX;
    box.y += own[1] + outerY;
  }
}
