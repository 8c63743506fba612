import { invalid } from "@lissom/scheduler/internal";

/** Refuses anything but a finite number that is `fitting`. */
export function check(
  name: string,
  value: unknown,
  fitting = true,
  requirement = "a finite number",
  action = "create spring",
): void {
  if (!(Number.isFinite(value) && fitting)) {
    invalid(action, name, requirement, value);
  }
}
