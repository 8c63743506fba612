import { blankLike, publicKeys } from "./_instances.ts";
import { isList, refuse } from "./_structure.ts";

/**
 * A rotation in three dimensions: `[x, y, z, w]`, or an object with those keys.
 *
 * @internal
 */
export type QuaternionLike =
  | ArrayLike<number>
  | { x: number; y: number; z: number; w: number };

type Parts = Record<string | number, number>;

function keysOf(quaternion: unknown): (string | number)[] {
  return isList(quaternion) ? [0, 1, 2, 3] : ["x", "y", "z", "w"];
}

function partsOf(quaternion: unknown): number[] {
  const parts = keysOf(quaternion).map((key) => (quaternion as Parts)?.[key]!);
  const isFour = !isList(quaternion) || quaternion.length === 4;
  if (!isFour || !parts.every(Number.isFinite) || !Math.hypot(...parts)) {
    refuse("each end of slerp", "a quaternion", quaternion, TypeError);
  }
  return parts;
}

/**
 * A mixer that turns one rotation into another, the short way and at even
 * speed. It takes unit quaternions as `[x, y, z, w]`, as `{ x, y, z, w }` or as
 * instances such as those of three.js, and gives values of the kind of `from`.
 *
 * @example
 * ```ts
 * import { interpolate, slerp } from "@lissom/interpolate";
 * import { assertAlmostEquals } from "@std/assert";
 *
 * // Half of a half turn about z is a quarter turn.
 * const [, , z] = interpolate([0, 0, 0, 1], [0, 0, 1, 0], 0.5, { mix: slerp });
 * assertAlmostEquals(z!, Math.sin(Math.PI / 4));
 * ```
 */
export function slerp<T extends QuaternionLike>(
  from: T,
  to: T,
): (t: number, out?: T) => T {
  const start = partsOf(from);
  const end = partsOf(to);
  const dot = start.reduce((sum, part, i) => sum + part * end[i]!, 0);
  // A quaternion and its negative are one rotation, and the nearer is taken.
  const startScale = 1 / Math.hypot(...start);
  const endScale = (dot < 0 ? -1 : 1) / Math.hypot(...end);
  const angle = Math.acos(Math.min(dot * startScale * endScale, 1));
  const weigh = (share: number): number =>
    angle ? Math.sin(share * angle) / Math.sin(angle) : share;

  const keys = keysOf(from);
  const fields = publicKeys(from);
  const copy = (): unknown => {
    if (isList(from)) return from.slice();
    const result = blankLike(from, fields);
    for (const key of fields) result[key] = (from as Parts)[key];
    return result;
  };
  return (t, out) => {
    if (typeof out !== "object" || !out) out = copy() as T;
    const a = startScale * weigh(1 - t);
    const b = endScale * weigh(t);
    for (let i = 0; i < 4; i++) {
      (out as Parts)[keys[i]!] = t === 1
        ? end[i]!
        : t
        ? a * start[i]! + b * end[i]!
        : start[i]!;
    }
    return out;
  };
}
