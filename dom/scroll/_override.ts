import { restoreInline, type Styled, styleOf } from "../_css/inline.ts";

export type Styles = Record<string, string | number>;

/** Inline styles that beat the author's, and can be taken back without a trace. */
export interface Override {
  /** A number is px. */
  set(styles: Styles): void;
  /** Takes back the properties named, or else all. */
  restore(names?: string[]): void;
}

export function overrideOf(element: Element): Override {
  const attribute = element.getAttribute("style");
  const overridden = new Set<string>();
  return {
    set(styles) {
      for (const [name, value] of Object.entries(styles)) {
        const text = typeof value === "number" ? `${value}px` : value;
        styleOf(element as Styled).setProperty(name, text, "important");
        overridden.add(name);
      }
    },
    restore(names = [...overridden]) {
      for (const name of names) {
        restoreInline(element as Styled, name, attribute);
        overridden.delete(name);
      }
    },
  };
}
