import type { Clip } from "../_clip/clip.ts";
import type { Note, Property } from "../_clip/content.ts";

/** The properties that are muted because a retarget left them at rest, not lost. */
export const resting: WeakSet<Property> = /* @__PURE__ */ new WeakSet();

/** Makes the function that restores a property, which may have been missing. */
export function undoOf({ target, key, original }: Property): () => void {
  return () => {
    target[key] = original;
    if (original === undefined) delete target[key];
  };
}

/** Offers a way to put back each property that a clip has not lost. */
export function restoreProperties(clip: Clip, note: Note): void {
  clip.content.forEachProperty!(clip, (property) => {
    if (property.muted && !resting.has(property)) return;
    note(undoOf(property), property.target, property.key);
  });
}
