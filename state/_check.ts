import { invalid } from "@lissom/scheduler/internal";

/** Refuses anything but an object that is no array. */
export function checkRecord(
  action: string,
  name: string,
  value: unknown,
): void {
  if (typeof value !== "object" || !value || Array.isArray(value)) {
    invalid(action, name, "an object", value, TypeError);
  }
}

/** A cycle is nesting without end, so one check serves both. */
export function checkNesting(action: string, depth: number): void {
  if (depth > 64) {
    throw new RangeError(
      `Cannot ${action}: values must be at most 64 levels deep, with no cycle`,
    );
  }
}

export function kindOf(value: unknown): string {
  return Array.isArray(value) ? "array" : typeof value;
}

/** Whether a value is of the kind of `like`. Null and undefined fit any. */
export function fitsKind(like: unknown, value: unknown): boolean {
  return like == null || value == null || kindOf(like) === kindOf(value);
}

/** Refuses a value of another kind than `like`. */
export function checkKind(
  action: string,
  name: string,
  like: unknown,
  value: unknown,
): void {
  if (fitsKind(like, value)) return;
  const article = typeof like === "object" ? "an" : "a";
  invalid(action, name, `${article} ${kindOf(like)}`, value, TypeError);
}
