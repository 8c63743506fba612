import { type Boxes, find, readBoxes } from "./_boxes.ts";
import { flush } from "../_frame/queue.ts";
import { keepState } from "./_keep.ts";
import { withoutOffsets } from "./_layer.ts";
import type { LayoutOptions, LayoutTargets } from "./types.ts";

/** Where some items were before a change. */
export interface Recording {
  targets: LayoutTargets;
  boxes: Boxes;
  /** Gives back the focus and the scroll positions that moving a node loses. */
  restore?: (() => void) | undefined;
  /** Whether nobody asked for each change, so that one may well move nothing. */
  isAutomatic?: boolean;
  /** Corrects the boxes for what has happened since, apart from the change. */
  correct?: (after: Boxes) => void;
}

export function record(
  targets: LayoutTargets,
  options: LayoutOptions,
): Recording {
  const found = find(targets, options);
  flush();
  const recording = withoutOffsets(new Set(found.keys()), true, () => {
    const boxes = readBoxes(found, options);
    const outermost = [...boxes.values()].filter(({ outer }) => !outer);
    const restore = keepState(outermost.map(({ element }) => element));
    return { targets, boxes, restore };
  });
  flush();
  return recording;
}
