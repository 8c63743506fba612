/** Pucks to throw about a board, and the call that makes them move so. */
import { drag, hover, press } from "@lissom/dom";
import { createChoice } from "../ui/choice.ts";
import { createCode } from "../ui/code.ts";
import { find } from "../ui/elements.ts";
import { createSlider, type SliderOptions } from "../ui/slider.ts";

const SLIDERS = {
  elastic: { label: "Elastic", min: 0, max: 1, step: 0.05 },
  snap: { label: "Snap", min: 0, max: 120, step: 20, unit: " px" },
  timeConstant: { label: "Glide", min: 25, max: 800, step: 25, unit: " ms" },
} satisfies Record<string, SliderOptions>;

const showCode = createCode("code", "Lissom");
const amounts = { elastic: 0.25, snap: 0, timeConstant: 325 };
let axis: "x" | "y" | undefined;
let stop = (): void => {};

function apply(): void {
  const { elastic, snap, timeConstant } = amounts;
  stop();
  stop = drag(".puck", {
    bounds: "#board",
    axis,
    elastic,
    snap: snap || undefined,
    inertia: { timeConstant },
    onEnd({ velocity, to }) {
      const speed = Math.round(Math.hypot(velocity.x, velocity.y));
      find("#speed").textContent = `${speed} px/s`;
      find("#rest").textContent = `${Math.round(to.x)}, ${Math.round(to.y)}`;
    },
  });

  const options = [
    'bounds: "#board"',
    axis && `axis: "${axis}"`,
    `elastic: ${elastic}`,
    snap && `snap: ${snap}`,
  ].filter(Boolean).join(", ");
  showCode(`drag(".puck", {
  ${options},
  inertia: { timeConstant: ${timeConstant} },
});
hover(".puck", { scale: 1.08 });
press(".puck", { scale: 1.2 }, { spring: { bounce: 0.4 } });`);
}

createChoice("axis", ["Both", "x", "y"], (choice) => {
  axis = choice === "Both" ? undefined : choice;
  apply();
});
for (const name of Object.keys(SLIDERS) as (keyof typeof SLIDERS)[]) {
  const slider = createSlider(SLIDERS[name], (value) => {
    amounts[name] = value;
    apply();
  });
  slider.show(amounts[name]);
  find("#sliders").append(slider.element);
}

apply();
hover(".puck", { scale: 1.08 });
press(".puck", { scale: 1.2 }, { spring: { bounce: 0.4 } });
