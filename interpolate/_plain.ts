/** Pairing that brings no CSS code, and reads only an object's own fields. */
import {
  type Blend,
  type Pairer,
  pairParts,
  type Reader,
} from "./_structure.ts";
import type { Interpolator } from "./types.ts";

const OWN_FIELDS: Reader = {
  keysOf: (value) => Object.keys(value).filter((key) => key !== "__proto__"),
  blankLike: (like) => Object.create(Object.getPrototypeOf(like)),
};

/** `pairParts` for numbers at any depth, unless it is told otherwise. */
export function pairStructures(
  path: string,
  from: unknown,
  to: unknown,
  depth: number,
  pairerOf: (key: string | number) => Pairer = () => pairStructures,
  reader: Reader = OWN_FIELDS,
): Blend {
  return pairParts(path, from, to, depth, pairerOf, reader);
}

/** An interpolator of numbers, arrays and objects. */
export function plainInterpolator<T>(from: T, to: T): Interpolator<T> {
  return pairStructures("", from, to, 0) as Interpolator<T>;
}
