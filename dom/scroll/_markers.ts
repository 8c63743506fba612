/** Lines that show where a scene starts and ends, for whoever is building it. */
import { SIDES } from "../_css/layout_box.ts";
import type { Passage } from "./_passage.ts";

const LOOK =
  "position:fixed;top:0;left:0;z-index:9999;pointer-events:none;padding:0 6px;font:12px/1.5 monospace";

export interface Markers {
  /** Reads the page, and returns what draws them. */
  place(passage: Passage | undefined, offset: number): () => void;
  remove(): void;
}

/**
 * A solid line moves with the content, and a dashed one stays in the view. The
 * scene starts as the green ones meet, and ends as the red ones do.
 */
export function createMarkers(ownerDocument: Document): Markers {
  const lines = ["start", "end", "view start", "view end"].map((name) => {
    const line = ownerDocument.createElement("div");
    line.ariaHidden = "true";
    line.dataset.scrollMarker = line.textContent = name;
    return line;
  });
  ownerDocument.documentElement.append(...lines);
  return {
    place(passage, offset) {
      if (!passage) {
        return () => lines.forEach((line) => line.style.display = "none");
      }
      const { start, end, sides, port } = passage;
      const { scroller, axis, isPage, view, reversed } = port;
      const box = isPage
        ? { left: 0, top: 0 }
        : scroller.getBoundingClientRect();
      const [, , side] = SIDES[axis];
      const places = [
        start - offset + sides[0],
        end - offset + sides[1],
        ...sides,
      ];
      return () =>
        lines.forEach((line, index) => {
          const place = reversed ? view - places[index]! : places[index]!;
          const inset = index * 80;
          const [x, y] = axis === "x" ? [place, inset] : [inset, place];
          // A label lies on that side of its line where it stays in view.
          const isFar = place > view / 2;
          const border = !isFar ? side : axis === "x" ? "right" : "bottom";
          line.style.cssText = `${LOOK};color:${index % 2 ? "#e22" : "#1a4"};` +
            `border-${border}:2px ${index < 2 ? "solid" : "dashed"};` +
            `translate:${box.left + x}px ${box.top + y}px;` +
            `transform:translate${axis}(${isFar ? -100 : 0}%)`;
        });
    },
    remove: () => lines.forEach((line) => line.remove()),
  };
}
