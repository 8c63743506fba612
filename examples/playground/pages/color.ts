/** Two colours, mixed in several spaces side by side. */
import { parseColor, toHex } from "@lissom/color";
import { animate } from "@lissom/timeline";
import { createChoice } from "../ui/choice.ts";
import { createCode } from "../ui/code.ts";
import { find } from "../ui/elements.ts";
import { watchField } from "../ui/field.ts";
import { createSlider } from "../ui/slider.ts";
import { createTransport } from "../ui/transport.ts";
import { createRamps, type Mix } from "./color_ramps.ts";

const DURATION = 4000;
const texts = { from: "#1f4bff", to: "gold" };
const mix: Mix = {
  from: parseColor(texts.from),
  to: parseColor(texts.to),
  hue: "shorter",
};
const ramps = createRamps(find("#ramps"), mix);
const showCode = createCode("code", "Lissom");

const slider = createSlider(
  { label: "Share of the way", min: 0, max: 100, step: 1, unit: "%" },
  (percent) => {
    setPlaying(false);
    sweep.seek(percent / 100 * DURATION);
  },
);
find("#share").append(slider.element);

const sweep = animate({
  duration: DURATION,
  repeat: Infinity,
  yoyo: true,
  onUpdate(share) {
    ramps.show(share);
    slider.show(share * 100);
  },
}).seek(DURATION / 2);
const setPlaying = createTransport(sweep);

function redraw(): void {
  ramps.draw();
  ramps.show(sweep.value);
  showCode(`tween(".box", { backgroundColor: ${JSON.stringify(texts.to)} }, {
  from: { backgroundColor: ${JSON.stringify(texts.from)} },
  space: "oklch",
  hue: "${mix.hue}",
});`);
}

for (const end of ["from", "to"] as const) {
  const picker = find<HTMLInputElement>(`#${end}-picker`);
  const setText = watchField(find<HTMLInputElement>(`#${end}`), (text) => {
    mix[end] = parseColor(text);
    texts[end] = text.trim();
    picker.value = toHex(mix[end]).slice(0, 7);
    redraw();
  });
  picker.addEventListener("input", () => setText(picker.value));
  setText(texts[end]);
}

createChoice(
  "hue",
  ["shorter", "longer", "increasing", "decreasing"],
  (hue) => {
    mix.hue = hue;
    redraw();
  },
);
