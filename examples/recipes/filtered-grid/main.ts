/**
 * Filtered grid
 *
 * The filter only sets `hidden`. Tiles shrink away where they stood, the rest
 * glide into the gaps, and a change of mind half-way is picked up smoothly.
 */
import { animateLayout } from "lissom/dom";

const tiles = document.querySelectorAll("li");
const away = { opacity: 0, scale: 0.6 };

function show(kind: string): void {
  for (const tile of tiles) {
    tile.hidden = kind !== "" && !tile.classList.contains(kind);
  }
}

for (const input of document.querySelectorAll("input")) {
  input.addEventListener("change", () => {
    animateLayout(tiles, () => show(input.value), { enter: away, exit: away });
  });
}
