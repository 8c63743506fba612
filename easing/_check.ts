import { invalid } from "@lissom/scheduler/internal";

/** Refuses anything but a finite number that is `fitting`. */
export function checkNumber(
  name: string,
  value: unknown,
  fitting = true,
  requirement = "a finite number",
): void {
  if (!(Number.isFinite(value) && fitting)) {
    invalid("create easing", name, requirement, value);
  }
}

/** Refuses anything but a function. */
export function checkEasing(ease: unknown): void {
  if (typeof ease !== "function") {
    invalid("create easing", "ease", "a function", ease, TypeError);
  }
}
