import type { Clip } from "../_clip/clip.ts";
import type { Note, Property } from "../_clip/content.ts";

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
    if (!property.muted) note(undoOf(property), property.target, property.key);
  });
}
