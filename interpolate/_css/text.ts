import { flattenMixes } from "./nested_mixes.ts";
import { pairValues } from "./pairing.ts";
import { fillSides } from "./sides.ts";
import { type Blend, refuse } from "../_structure.ts";
import { compile, type Part } from "./template.ts";
import { type Fail, isPathData, type Token, tokenize } from "./tokens.ts";
import { morphPath } from "../path_morph.ts";
import type { InterpolateOptions } from "../types.ts";

/** Tells text, or a number that can stand in it. */
export function isText(value: unknown): value is string | number {
  return typeof value === "string" || Number.isFinite(value);
}

/** Makes the function that refuses `value`, by default for not being `usual`. */
export function failure(path: string, value: unknown, usual?: string): Fail {
  return (requirement = usual, type = TypeError) =>
    refuse(path, requirement!, value, type);
}

/** Path data without its coordinates, which leaves commands and arc flags. */
function commandsOf(tokens: Token[]): string {
  return `${tokens.map(({ text, value }) => value === undefined ? text : "")}`;
}

/** Pairs two CSS values. `scale` rounds the numbers in them, unless it is 0. */
export function textInterpolator(
  path: string,
  from: string,
  to: string,
  options: InterpolateOptions,
  scale: number,
): Blend {
  const [a, b] = [from, to].map((end) =>
    tokenize(end, failure(path, end)).map(flattenMixes)
  ) as [
    Token[],
    Token[],
  ];
  if (isPathData(from) && isPathData(to) && commandsOf(a) !== commandsOf(b)) {
    return morphPath(from, to);
  }
  fillSides(path, a, b);
  const usual = `like "${from.slice(0, 80)}"`;
  const parts = pairValues(a, b, options, scale, failure(path, to, usual));

  // An end that is a bare number takes the other end's unit.
  const unit = !a[1] && !b[1] && (a[0]?.unit || b[0]?.unit);
  if (unit && a[0]?.unit === "") from = a[0].text + unit;
  if (unit && b[0]?.unit === "") to = b[0].text + unit;
  // There is no way to or from a singular matrix, so CSS switches half-way.
  return parts.includes(undefined) || !parts.length
    ? (t) => t >= 0.5 ? to : from
    : compile(parts as Part[], from, to);
}
