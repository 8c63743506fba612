/** A text input whose text Lissom may refuse. */
import { html } from "./elements.ts";

/** Shows an error, as text, for an input. Call the result with none to clear it. */
export function createProblem(
  input: HTMLInputElement,
): (error?: unknown) => void {
  const id = `${input.id}-problem`;
  const note = html("p", { id, class: "problem", role: "alert" });
  input.closest(".field")!.append(note);
  input.setAttribute("aria-describedby", id);
  input.spellcheck = false;
  input.autocomplete = "off";
  input.autocapitalize = "off";
  return (error) => {
    input.ariaInvalid = `${error !== undefined}`;
    note.textContent = error === undefined ? "" : `${error}`;
  };
}

/** Runs `accept` on each edit, and shows what it throws. Returns a setter. */
export function watchField(
  input: HTMLInputElement,
  accept: (text: string) => void,
): (text: string) => void {
  const report = createProblem(input);
  const read = (): void => {
    try {
      accept(input.value);
      report();
    } catch (error) {
      report(error);
    }
  };
  input.addEventListener("input", read);
  return (text) => {
    input.value = text;
    read();
  };
}
