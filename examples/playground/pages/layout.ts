/** A grid of tiles to shuffle, grow and thin out, and the call that animates it. */
import { animateLayout } from "@lissom/dom";
import { createChoice } from "../ui/choice.ts";
import { createCode } from "../ui/code.ts";
import { find } from "../ui/elements.ts";
import { createSlider, type SliderOptions } from "../ui/slider.ts";

const SLIDERS = {
  duration: { label: "Duration", min: 200, max: 3000, step: 100, unit: " ms" },
  bounce: { label: "Bounce", min: 0, max: 0.6, step: 0.05 },
  turn: { label: "Turn", min: -30, max: 30, step: 1, unit: "°" },
} satisfies Record<string, SliderOptions>;
const SIZES = { Scale: "scale", Layout: "layout", "At once": false } as const;

const board = find("#tiles");
const showCode = createCode("code", "Lissom");
const amounts = { duration: 800, bounce: 0.15, turn: 0 };
let size: "scale" | "layout" | false = "scale";
let count = 0;

function animate(change: () => void): void {
  const { duration, bounce } = amounts;
  const away = { opacity: 0, scale: 0.5 };
  const options = { size, duration, spring: { bounce } };
  animateLayout(board.children, change, {
    ...options,
    enter: away,
    exit: away,
  });
}

function createTile(): HTMLElement {
  const tile = document.createElement("button");
  tile.appendChild(document.createElement("span")).textContent = `${++count}`;
  tile.dataset.hue = `${count % 3}`;
  tile.ariaPressed = `${count === 2}`;
  tile.onclick = () =>
    animate(() => tile.ariaPressed = `${tile.ariaPressed === "false"}`);
  return tile;
}

function anyTile(): Element | undefined {
  return board.children[Math.floor(Math.random() * board.children.length)];
}

function show(): void {
  const { duration, bounce, turn } = amounts;
  board.style.rotate = `${turn}deg`;
  board.style.scale = `${1 - Math.abs(turn) / 100}`;
  showCode(`animateLayout(board.children, () => board.append(...shuffled), {
  size: ${JSON.stringify(size)},
  duration: ${duration},
  spring: { bounce: ${bounce} },
  enter: { opacity: 0, scale: 0.5 },
  exit: { opacity: 0, scale: 0.5 },
});`);
}

board.append(...Array.from({ length: 17 }, createTile));
find("#shuffle").onclick = () =>
  animate(() => {
    for (const tile of [...board.children]) anyTile()!.after(tile);
  });
find("#add").onclick = () =>
  animate(() => board.insertBefore(createTile(), anyTile() ?? null));
find("#remove").onclick = () => animate(() => anyTile()?.remove());

createChoice("size", Object.keys(SIZES) as (keyof typeof SIZES)[], (choice) => {
  size = SIZES[choice];
  show();
});
for (const name of Object.keys(SLIDERS) as (keyof typeof SLIDERS)[]) {
  const slider = createSlider(SLIDERS[name], (value) => {
    amounts[name] = value;
    show();
  });
  slider.show(amounts[name]);
  find("#sliders").append(slider.element);
}
show();
