/**
 * Keeps a recording true while time passes. The page may scroll, and a drag or a
 * tween may move an item, and neither is a change of layout.
 */
import {
  apply,
  IDENTITY,
  parentOf,
  rectZoom,
} from "../_css/ancestor_matrix.ts";
import { flush } from "../_frame/queue.ts";
import type { Box, Boxes } from "./_boxes.ts";
import { withoutOffsets } from "./_layer.ts";
import type { Recording } from "./_record.ts";

/** A parent of some boxes, as it was last seen. */
interface Frame {
  /** One of those boxes. */
  box: Box;
  /** Where its content begins in the viewport. */
  corner: number[];
  size: number[];
  /** How far it and its ancestors are scrolled. */
  scroll: string;
}

const EVENTS = ["scroll", "resize"];

export class Follower {
  readonly #recording: Recording;
  readonly #frames = new Map<Element | undefined, Frame | undefined>();
  #unlisten: (() => void) | undefined;

  constructor(recording: Recording) {
    this.#recording = recording;
  }

  /** Takes the recording's boxes to be true now. */
  start(): void {
    const frames = this.#frames;
    this.stop();
    frames.clear();
    this.#atRest(() => {
      for (const box of this.#recording.boxes.values()) {
        if (!frames.has(box.holder)) frames.set(box.holder, frameOf(box));
      }
    });
    // Scroll events do not leave a shadow tree.
    const roots = [...frames.keys()].flatMap(lineageOf).flatMap((element) => [
      element.getRootNode(),
      element.ownerDocument.defaultView ?? element,
    ]);
    this.#unlisten = listen(new Set(roots), new WeakRef(this));
  }

  stop(): void {
    this.#unlisten?.();
  }

  /** Moves each box as far as its parent has moved. */
  follow(): void {
    const moves = new Map<Element | undefined, number[]>();
    this.#atRest(() => {
      for (const [parent, old] of this.#frames) {
        const frame = old && frameOf(old.box);
        if (!frame) continue;
        this.#frames.set(parent, frame);
        moves.set(parent, difference(frame.corner, old.corner));
      }
    });
    this.#move((box) => moves.get(box.holder));
  }

  /**
   * After a change, moves every box as far as `parent` had moved before it, which
   * no event tells of. The change itself may have moved the parent too: by a
   * scroll, or by up to its growth if it is centred or held at its end.
   */
  followUnseen(parent: Element): void {
    const old = this.#frames.get(parent);
    const frame = old && frameOf(old.box);
    if (!frame || frame.scroll !== old.scroll) return;
    const shrinks = difference(old.size, frame.size);
    const move = difference(frame.corner, old.corner).map((moved, axis) => {
      // Under a transform, growth can move it in any direction.
      const isPlain = old.box.matrix === IDENTITY;
      const middle = isPlain ? shrinks[axis]! / 2 : 0;
      const reach = isPlain ? Math.abs(middle) : Math.hypot(...shrinks);
      return Math.abs(moved - middle) > reach + 1 ? moved : 0;
    });
    this.#move(() => move);
  }

  #move(moveOf: (box: Box) => number[] | undefined): void {
    for (const box of this.#recording.boxes.values()) {
      const [x = 0, y = 0] = !box.isFixed && moveOf(box) || [];
      box.x += x;
      box.y += y;
    }
  }

  #atRest(read: () => void): void {
    const outers = new Set<Element>();
    for (const { outer } of this.#recording.boxes.values()) {
      if (outer) outers.add(outer.element);
    }
    withoutOffsets(outers, true, read);
    flush();
  }
}

function difference(a: number[], b: number[]): number[] {
  return a.map((value, axis) => value - b[axis]!);
}

/** An element and its ancestors. */
function lineageOf(element: Element | undefined): Element[] {
  return element ? [element, ...lineageOf(parentOf(element))] : [];
}

/** A record that is dropped unused is not kept alive by its listeners. */
function listen(
  roots: Set<EventTarget>,
  follower: WeakRef<Follower>,
): () => void {
  const follow = (): void => {
    if (follower.deref()) follower.deref()!.follow();
    else unlisten();
  };
  const unlisten = (): void => {
    for (const root of roots) {
      for (const type of EVENTS) root.removeEventListener(type, follow, true);
    }
  };
  for (const root of roots) {
    for (const type of EVENTS) root.addEventListener(type, follow, true);
  }
  return unlisten;
}

/** The frame of the parent that a box was read in, if that is still shown. */
function frameOf(box: Box): Frame | undefined {
  const lineage = lineageOf(box.holder);
  const parent = lineage.find((element) =>
    getComputedStyle(element).display !== "contents"
  );
  if (!parent?.getClientRects().length) return;
  const { x, y, width, height } = parent.getBoundingClientRect();
  const zoom = rectZoom(parent);
  // The page's rectangle scrolls with it, and any other stays.
  const [left, top] = parent === parent.ownerDocument.scrollingElement
    ? [0, 0]
    : apply(box.matrix, parent.scrollLeft, parent.scrollTop);
  return {
    box,
    corner: [x * zoom - left, y * zoom - top],
    size: [width * zoom, height * zoom],
    scroll: `${lineage.map((own) => [own.scrollLeft, own.scrollTop])}`,
  };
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
