import { isQuaternion } from "@lissom/interpolate/internal";
import { checkFunction } from "@lissom/scheduler/internal";
import { isBranch, partsOf, rebuild, type Tree, zerosLike } from "../_shape.ts";
import type { ValueType } from "../layer_types.ts";

/** What additive blending needs of a type. */
export interface Arithmetic {
  zero(like: unknown): unknown;
  add(value: unknown, offset: unknown): unknown;
  subtract(value: unknown, origin: unknown): unknown;
}

const NUMERIC: Arithmetic = {
  zero: zerosLike,
  add: (value, offset) => sum(value, offset, 1),
  subtract: (value, origin) => sum(value, origin, -1),
};

function sum(a: unknown, b: unknown, sign: number): unknown {
  return typeof a === "number" ? a + sign * (b as number) : rebuild(
    a as Tree,
    (key) => sum((a as Tree)[key], (b as Tree)[key], sign),
  );
}

function isNumeric(value: unknown): boolean {
  return typeof value === "number" ||
    isBranch(value) && !isQuaternion(value) && partsOf(value).every(isNumeric);
}

/** The arithmetic of a property's type, if it has any. Text has none. */
export function arithmeticOf(
  key: string,
  type: ValueType<unknown>,
  like: unknown,
): Arithmetic | undefined {
  if (!(type.zero ?? type.add ?? type.subtract)) {
    // A mixer's way between two values need not be the one that sums describe.
    return !type.mix && isNumeric(like) ? NUMERIC : undefined;
  }
  for (const name of ["zero", "add", "subtract"] as const) {
    checkFunction("create layer", `overrides.${key}.${name}`, type[name]);
  }
  return type as Arithmetic;
}
