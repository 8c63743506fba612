import { invalid } from "./_invalid.ts";

/** Refuses an argument that no easing can be made from. */
export function refuse(
  name: string,
  requirement: string,
  value: unknown,
): never {
  invalid("create easing", name, requirement, value);
}

/** Refuses anything but a finite number that is `fitting`. */
export function checkNumber(
  name: string,
  value: unknown,
  fitting = true,
  requirement = "a finite number",
): void {
  if (!(Number.isFinite(value) && fitting)) refuse(name, requirement, value);
}

/** Refuses anything but a finite number above 0. */
export function checkPositive(name: string, value: number): void {
  checkNumber(name, value, value > 0, "greater than 0");
}

/** Refuses anything but a function. */
export function checkEasing(ease: unknown): void {
  if (typeof ease !== "function") {
    invalid("create easing", "ease", "a function", ease, TypeError);
  }
}
