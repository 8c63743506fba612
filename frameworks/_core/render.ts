/** For the frameworks that tell a component of a render before they change the page. */
import { type LayoutRecord, recordLayout } from "@lissom/dom";
import type { RunningLayout } from "./layout.ts";
import type { LayoutSettings } from "./types.ts";

/** The props of a `Layout` that are not for its element. */
export const SETTINGS: Record<keyof LayoutSettings, null> = {
  size: null,
  enter: null,
  exit: null,
  duration: null,
  delay: null,
  ease: null,
  eases: null,
  spring: null,
  speed: null,
  reducedMotion: null,
  native: null,
  onStart: null,
  onUpdate: null,
  onComplete: null,
  onCancel: null,
};

/**
 * Notes the boxes before a render. Unlike the observer, this sees a change of any
 * attribute or style.
 */
export function recordRender(
  element: Element,
  layout: RunningLayout,
  settings: LayoutSettings,
): LayoutRecord {
  layout.update(settings);
  return recordLayout(
    () => element.querySelectorAll(":scope > *, [data-layout-id]"),
    layout.options,
  );
}
