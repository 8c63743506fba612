import { invalid } from "@lissom/easing/internal";

/** A prepared pair of ends: gives the value at `t`, in `out` if it can. */
export type Blend = (t: number, out?: unknown) => unknown;

/** Takes over a pair of ends, or leaves it to the walk by giving nothing. */
export type Override = (
  path: string,
  from: unknown,
  to: unknown,
  mix: unknown,
) => Blend | undefined;

type Tree = Record<string | number, unknown>;
type List = Tree & unknown[] & { constructor: new (length: number) => Tree };

/** Throws the error for a bad value or option, named by its path. */
export function refuse(
  path: string,
  requirement: string,
  value: unknown,
  type?: new (message: string) => Error,
): never {
  return invalid("interpolate", path || "the value", requirement, value, type);
}

/** Sorts a value into what may be paired with it. Other kinds only equal. */
function kindOf(value: unknown): string | false {
  return Number.isFinite(value)
    ? "a finite number"
    : Array.isArray(value) || ArrayBuffer.isView(value)
    ? `an array of ${(value as List).length}`
    : Object.prototype.toString.call(value) === "[object Object]" &&
      "an object";
}

/** Pairs two values of one shape, leaf by leaf. */
export function pair(
  path: string,
  from: unknown,
  to: unknown,
  override?: Override,
  mix?: unknown,
  depth = 0,
): Blend {
  const custom = override?.(path, from, to, mix);
  if (custom) return custom;

  const kind = kindOf(from);
  if (kind ? kind !== kindOf(to) : from !== to) {
    refuse(
      path,
      kind || "of a kind that mixes, or the same, at both ends",
      kind ? to : from,
      TypeError,
    );
  }
  if (typeof from !== "object" || !kind) {
    return from === to ? () => to : lerp(from as number, to as number);
  }
  // A cycle is nesting without end, so one check serves both.
  if (depth > 63) {
    refuse(path, "at most 64 levels deep, with no cycle", from, RangeError);
  }

  const isList = kind !== "an object";
  const keys = isList
    ? [...(from as List).keys()]
    : Object.keys({ ...from, ...to as Tree }).filter((key) =>
      key !== "__proto__"
    );
  const blends = keys.map((key) =>
    pair(
      path ? `${path}.${key}` : `${key}`,
      (from as Tree)[key],
      (to as Tree)[key],
      override,
      // An inherited `constructor` is no mixer.
      mix && Object.hasOwn(mix, key) ? (mix as Tree)[key] : undefined,
      depth + 1,
    )
  );
  return (t, out) => {
    // A function is never written into: that would lead to its prototype.
    const result: Tree = out && typeof out === "object"
      ? out
      : isList
      ? new (from as List).constructor(keys.length)
      : Object.create(Object.getPrototypeOf(from));
    for (let i = 0; i < keys.length; i++) {
      result[keys[i]!] = blends[i]!(t, result[keys[i]!]);
    }
    return result;
  };
}

/** The straight line between two numbers, exact at both ends. */
export function lerp(from: number, to: number): (t: number) => number {
  return (t) => t === 1 ? to : t ? from + (to - from) * t : from;
}
