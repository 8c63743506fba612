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

/** Refuses a key that `shape`, which lies at `path`, does not have. */
export function checkKey(
  action: string,
  path: string,
  shape: object,
  key: PropertyKey,
): void {
  if (key !== "__proto__" && Object.hasOwn(shape, key)) return;
  const keys = Object.keys(shape);
  const known = keys.slice(0, 12).join(", ") + (keys[12] ? ", …" : "");
  const name = path ? `each key of ${path}` : "each key";
  invalid(action, name, `one of [${known}]`, String(key), TypeError);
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
