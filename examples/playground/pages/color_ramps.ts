/** A gradient for each colour space, with a lens on one point of it. */
import {
  type Color,
  type ColorSpace,
  formatColor,
  type HueMethod,
  mixColor,
  toHex,
} from "@lissom/color";
import { html, spread } from "../ui/elements.ts";

const SPACES: [ColorSpace, string][] = [
  ["srgb", "The web's old default"],
  ["srgb-linear", "As light adds up"],
  ["hsl", "Round the colour wheel"],
  ["lab", "Straight, as measured in 1976"],
  ["lch", "Lab, round the hues"],
  ["oklab", "Straight, and even to the eye"],
  ["oklch", "Oklab, round the hues"],
];

export interface Mix {
  from: Color;
  to: Color;
  hue: HueMethod;
}

export interface Ramps {
  draw(): void;
  show(share: number): void;
}

/** The ramps read `mix` afresh at each call. */
export function createRamps(parent: HTMLElement, mix: Mix): Ramps {
  const rows = SPACES.map(([space, note]) => {
    const lens = html("i");
    const ramp = html("div", { class: "ramp" }, lens);
    const hex = html("code");
    const name = html(
      "div",
      {},
      html("h2", {}, space),
      html("p", { class: "note" }, note),
    );
    parent.append(html("div", { class: "space", id: space }, name, ramp, hex));
    const at = (t: number): Color =>
      mixColor(mix.from, mix.to, t, { space, hue: mix.hue });
    return { lens, ramp, hex, at };
  });
  return {
    draw() {
      for (const { ramp, at } of rows) {
        const stops = spread(65, (t) => formatColor(at(t)));
        ramp.style.background = `linear-gradient(90deg, ${stops})`;
      }
    },
    show(share) {
      parent.style.setProperty("--share", `${share}`);
      for (const { lens, hex, at } of rows) {
        const color = at(share);
        lens.style.background = formatColor(color);
        hex.textContent = toHex(color);
      }
    },
  };
}
