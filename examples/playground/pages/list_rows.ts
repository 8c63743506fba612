/** Keeps a list's elements in step with what a set follower says to draw. */
import type { Presence } from "@lissom/state";
import { html } from "../ui/elements.ts";
import type { Plant } from "./list_plants.ts";

export interface RowState {
  x: number;
  y: number;
  scale: number;
  opacity: number;
}

type Row = Presence<Plant, string, RowState>;

export function createRows(
  list: HTMLElement,
  onRemove: (plant: Plant) => void,
): (rows: readonly Row[]) => void {
  const elements = new Map<string, HTMLElement>();

  function create(plant: Plant): HTMLElement {
    const { name, genus, hue } = plant;
    const button = html("button", { "aria-label": `Remove ${name}` }, "×");
    button.addEventListener("click", () => onRemove(plant));
    const text = html(
      "div",
      {},
      html("strong", {}, name),
      html("span", { class: "note" }, genus),
    );
    const element = html("li", { "data-name": name }, html("i"), text, button);
    element.style.setProperty("--hue", `${hue}`);
    elements.set(name, element);
    return element;
  }

  return (rows) => {
    for (const [name, element] of elements) {
      if (rows.some(({ id }) => id === name)) continue;
      element.remove();
      elements.delete(name);
    }
    const focused = document.activeElement as HTMLElement | null;
    rows.forEach(({ id, element: plant, phase, value }, index) => {
      const element = elements.get(id) ?? create(plant);
      const { x, y, scale, opacity } = value;
      element.style.transform = `translate(${x}px, ${y}px) scale(${scale})`;
      element.style.opacity = `${opacity}`;
      element.inert = phase === "exiting";
      // The order of the elements is the order of the Tab key.
      const occupant = list.children[index] ?? null;
      if (occupant !== element) list.insertBefore(element, occupant);
    });
    // Moving an element drops its focus.
    if (focused !== document.activeElement) focused?.focus();
  };
}
