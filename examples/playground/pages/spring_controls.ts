/** The sliders and presets of the spring tuner. */
import {
  type SpringOptions,
  type SpringPresetName,
  springPresets,
} from "@lissom/spring";
import { createChoice } from "../ui/choice.ts";
import { find } from "../ui/elements.ts";
import { createSlider, type SliderOptions } from "../ui/slider.ts";

type Key = "stiffness" | "damping" | "mass" | "duration" | "bounce";
type Mode = "Physics" | "Duration and bounce";

const RANGES: Record<Key, SliderOptions> = {
  stiffness: { label: "Stiffness", min: 10, max: 600, step: 5 },
  damping: { label: "Damping", min: 2, max: 120, step: 1 },
  mass: { label: "Mass", min: 0.2, max: 5, step: 0.1 },
  duration: { label: "Duration", min: 100, max: 3000, step: 50, unit: " ms" },
  bounce: { label: "Bounce", min: -0.9, max: 0.9, step: 0.05 },
};

const KEYS: Record<Mode, Key[]> = {
  "Physics": ["stiffness", "damping", "mass"],
  "Duration and bounce": ["duration", "bounce"],
};

/** Calls back with the options at once, and after each change. */
export function createSpringControls(
  onChange: (options: SpringOptions) => void,
): void {
  const values = {
    stiffness: 0,
    damping: 0,
    mass: 1,
    duration: 800,
    bounce: 0.4,
  };
  let mode: Mode = "Physics";

  const sliders = (Object.keys(RANGES) as Key[]).map((key) => ({
    key,
    ...createSlider(RANGES[key], (value) => {
      values[key] = value;
      presets.show(undefined);
      update();
    }),
  }));
  find("#sliders").append(...sliders.map(({ element }) => element));

  const modes = createChoice("mode", Object.keys(KEYS) as Mode[], (chosen) => {
    mode = chosen;
    presets.show(undefined);
    update();
  });
  const names = Object.keys(springPresets) as SpringPresetName[];
  const presets = createChoice("preset", names, usePreset);

  function usePreset(name: SpringPresetName): void {
    Object.assign(values, springPresets[name], { mass: 1 });
    modes.show(mode = "Physics");
    presets.show(name);
    update();
  }

  function update(): void {
    for (const { key, element, show } of sliders) {
      element.hidden = !KEYS[mode].includes(key);
      show(values[key]);
    }
    onChange(Object.fromEntries(KEYS[mode].map((key) => [key, values[key]])));
  }

  usePreset("wobbly");
}
