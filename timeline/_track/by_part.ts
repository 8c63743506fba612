import { toKeyframe } from "@lissom/interpolate/internal";
import {
  isCurve,
  isList,
  isObject,
  isWhole,
  keysOf,
  type Target,
} from "../_value/shape.ts";

/**
 * Keyframes or a curve of whole vectors, as props for each part of `vector`. The
 * parts are then owned one by one. Gives nothing unless all values have the same
 * parts, and none of those is an object.
 */
export function byPart(vector: Target, end: unknown): Target | undefined {
  if (isWhole(end)) return;
  const frames = isCurve(end)
    ? [{ value: end.valueAt(1) }]
    : Array.isArray(end)
    ? Array.from(end, toKeyframe)
    : [];
  const last = frames.at(-1)?.value;
  if (!isObject(last) || isList(last)) return;
  const keys = keysOf(last);
  const fits = frames.every(({ value }, index) =>
    !index && value == null ||
    isObject(value) && keysOf(value).length === keys.length &&
      keys.every((key) => key in value && !isObject(value[key]))
  );
  if (!fits) return;

  const partAt = (key: string): unknown =>
    isCurve(end)
      ? { valueAt: (t: number) => (end.valueAt(t) as Target)[key] }
      : frames.map((frame) =>
        frame.value && { ...frame, value: (frame.value as Target)[key] }
      );
  return Object.fromEntries(
    keys.filter((key) => key in vector).map((key) => [key, partAt(key)]),
  );
}
