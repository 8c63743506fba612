import { invalid } from "@lissom/scheduler/internal";

/** A prepared pair of ends: gives the value at `t`, in `out` if it can. */
export type Blend = (t: number, out?: unknown) => unknown;

/** Pairs the two ends found at `path`, which is `depth` levels down. */
export type Pairer = (
  path: string,
  from: unknown,
  to: unknown,
  depth: number,
) => Blend;

type Tree = Record<string | number, unknown>;
type List = unknown[] & { constructor: new (length: number) => Tree };

/** How the parts of an object are found, and a new one of its class is made. */
export interface Reader {
  keysOf(value: object): string[];
  blankLike(like: object, keys: readonly string[]): Tree;
}

/** Tells an array or a typed array. */
export function isList(value: unknown): value is unknown[] {
  return /Array]/.test(Object.prototype.toString.call(value));
}

/** Throws the error for a bad value or option, named by its path. */
export function refuse(
  path: string,
  requirement: string,
  value: unknown,
  type?: new (message: string) => Error,
): never {
  return invalid("interpolate", path || "the value", requirement, value, type);
}

/** The straight line between two numbers, exact at both ends. */
export function lerp(from: number, to: number): (t: number) => number {
  // In halves, which is as exact, the widest distance does not overflow.
  const half = to / 2 - from / 2;
  return (t) => t === 1 ? to : t && half ? (from / 2 + half * t) * 2 : from;
}

/** Says what a value can be paired with, if with more than itself. */
function kindOf(value: unknown): string | false {
  if (Number.isFinite(value)) return "a finite number";
  if (isList(value)) return `an array of ${value.length}`;
  return Object.prototype.toString.call(value) === "[object Object]" &&
    "an object";
}

/** Pairs two values of one shape. `pairerOf` says how their parts are paired. */
export function pairParts(
  path: string,
  from: unknown,
  to: unknown,
  depth: number,
  pairerOf: (key: string | number) => Pairer,
  { keysOf, blankLike }: Reader,
): Blend {
  const kind = kindOf(from);
  if (kind ? kind !== kindOf(to) : from !== to) {
    refuse(
      path,
      kind || "a finite number or unchanged",
      kind ? to : from,
      TypeError,
    );
  }
  if (!kind) return () => to;
  if (typeof from === "number") return lerp(from, to as number);
  // A cycle is nesting without end, so one check serves both.
  if (depth > 63) {
    refuse(path, "at most 64 levels deep, with no cycle", from, RangeError);
  }

  const isArray = isList(from);
  const keys = isArray
    ? [...from.keys()]
    : [...new Set([...keysOf(from as Tree), ...keysOf(to as Tree)])];
  const blends = keys.map((key) =>
    pairerOf(key)(
      `${path && path + "."}${key}`,
      (from as Tree)[key],
      (to as Tree)[key],
      depth + 1,
    )
  );
  return (t, out) => {
    // A function is never written into: that would lead to its prototype.
    const result: Tree = typeof out === "object" && out as Tree ||
      (isArray
        ? new (from as List).constructor(keys.length)
        : blankLike(from as Tree, keys as string[]));
    for (let i = 0; i < keys.length; i++) {
      // The parts of a fresh copy may still be those of the original.
      result[keys[i]!] = blends[i]!(
        t,
        result === out ? result[keys[i]!] : undefined,
      );
    }
    return result;
  };
}
