/** A range input with its name and its value. */
import { html } from "./elements.ts";

export interface SliderOptions {
  label: string;
  min: number;
  max: number;
  step: number;
  unit?: string;
}

export interface Slider {
  element: HTMLElement;
  /** Moves the thumb without calling back. */
  show(value: number): void;
}

export function createSlider(
  { label, unit = "", min, max, step }: SliderOptions,
  onInput: (value: number) => void,
): Slider {
  const input = html("input", { type: "range", min, max, step });
  const figure = html("span", { class: "figure", "aria-hidden": "true" });
  const show = (value: number): void => {
    input.valueAsNumber = value;
    input.style.setProperty("--share", `${(value - min) / (max - min)}`);
    figure.textContent = input.ariaValueText = input.value + unit;
  };
  input.addEventListener("input", () => {
    show(input.valueAsNumber);
    onInput(input.valueAsNumber);
  });
  const element = html("label", { class: "slider" }, label, figure, input);
  return { element, show };
}
