/** A row of radio buttons that looks like a switch. */
import { find, html } from "./elements.ts";

export interface Choice<Value> {
  /** Marks a value, or none, without calling back. */
  show(value: Value | undefined): void;
}

/** Fills the element with that id. The first value starts out chosen. */
export function createChoice<Value extends string>(
  id: string,
  values: readonly Value[],
  onChoose: (value: Value) => void,
): Choice<Value> {
  const group = find(`#${id}`);
  group.role = "radiogroup";
  const inputs = values.map((value) => {
    const input = html("input", { type: "radio", name: id, value });
    input.addEventListener("change", () => onChoose(value));
    group.append(html("label", {}, input, value));
    return input;
  });
  const show = (value: Value | undefined): void => {
    for (const input of inputs) input.checked = input.value === value;
  };
  show(values[0]);
  return { show };
}
