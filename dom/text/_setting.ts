/** Where a run is on the page, and what is painted for it from outside. */
import type { Run } from "./_runs.ts";
import { ancestry } from "./_tree.ts";

/** A box, in the CSS pixels of the text. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A run, as it was last laid out. */
export interface Setting extends Run {
  /** Its wrapper and all that is around that. */
  around: HTMLElement[];
  style: CSSStyleDeclaration;
  /** The element whose lines it is in. */
  block: HTMLElement | undefined;
  /** Where its pieces are placed from. */
  origin: Box;
  /** An underline or the like, which does not reach what is out of flow. */
  decoration: string | undefined;
  /** A background that is clipped to the text, and the box that it fills. */
  fill: Box & { style: CSSStyleDeclaration } | undefined;
}

export const widthOf = (box: Box): number => box.right - box.left;
export const heightOf = (box: Box): number => box.bottom - box.top;

/** A box from the sides of one client rectangle, and the height of another. */
export function boxOf(run: Run, rect: Box, line = rect): Box {
  const zoom = run.wrapper.currentCSSZoom ?? 1;
  return {
    left: rect.left / zoom,
    top: line.top / zoom,
    right: rect.right / zoom,
    bottom: line.bottom / zoom,
  };
}

export function updateSetting(run: Setting): void {
  run.block = run.fill = run.decoration = undefined;
  run.around = ancestry(run.wrapper);
  run.style = getComputedStyle(run.wrapper);
  run.origin = boxOf(run, run.layer.getBoundingClientRect());
  for (const element of run.around) {
    const style = getComputedStyle(element);
    if (!/inline|contents|none/.test(style.display)) run.block ??= element;
    if (/text/.test(style.backgroundClip)) {
      run.fill ??= { ...boxOf(run, element.getBoundingClientRect()), style };
    }
    // The nearest decoration counts, unless a box on the way keeps it out.
    run.decoration ??= style.textDecorationLine !== "none"
      ? style.textDecoration
      : /inline-|absolute/.test(style.display + style.position)
      ? ""
      : undefined;
  }
}
