/** A card with a small plot for each of a list of eases. */
import { parseEasing } from "@lissom/easing";
import { html } from "../ui/elements.ts";
import { createPlot } from "../ui/plot.ts";

const FAMILIES = "sine quad cubic quart quint expo circ back elastic bounce"
  .split(" ");
const CSS_EASES = [
  "linear",
  "ease",
  "ease-in",
  "ease-out",
  "ease-in-out",
  "steps(5)",
];

export interface Gallery {
  /** Redraws the families in a direction, and picks the chosen card anew. */
  turn(direction: string): void;
  /** Marks the card with that name, if there is one. */
  mark(name: string): void;
  show(progress: number): void;
}

export function createGallery(
  parent: HTMLElement,
  onPick: (name: string) => void,
): Gallery {
  const cards = [...FAMILIES, ...CSS_EASES].map((base) => {
    const input = html("input", { type: "radio", name: "curve" });
    const caption = html("span");
    const plot = createPlot(100, 92, 0.25);
    input.addEventListener("change", () => onPick(input.value));
    parent.append(
      html("label", { class: "card" }, plot.element, caption, input),
    );
    return { base, input, caption, plot };
  });
  return {
    turn(direction) {
      for (const { base, input, caption, plot } of cards) {
        const name = FAMILIES.includes(base) ? base + direction : base;
        input.value = caption.textContent = name;
        plot.draw(parseEasing(name));
        if (input.checked) onPick(name);
      }
    },
    mark(name) {
      for (const { input } of cards) input.checked = input.value === name;
    },
    show(progress) {
      for (const { plot } of cards) plot.show(progress);
    },
  };
}
