import { tryParseColor } from "@lissom/color/internal";
import type { Token } from "./tokens.ts";

/** Sizes of units, in proportion to each other. */
type Sizes = Partial<Record<string, number>>;

/** How many of the unit `to` make one `from`, if they convert. */
export function unitRatio(from: string, to: string): number | undefined {
  from = from.toLowerCase();
  to = to.toLowerCase();
  // Each row converts within itself. At the top of the file, the division would
  // keep the table in every bundle.
  return from === to ? 1 : [
    { px: 381, in: 36576, cm: 14400, mm: 1440, q: 360, pt: 508, pc: 6096 },
    { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 },
    { ms: 1, s: 1000 },
  ].map((sizes: Sizes) => sizes[from]! / sizes[to]!).find(Boolean);
}

/** Tells a number, or what can stand for one, as `var(--a, red)` cannot. */
export function isNumeric({ value, name, args }: Token): boolean {
  return args
    ? /^(calc|var|env|min|max|clamp|round|abs)$/.test(name!) &&
      !(args[1] && tryParseColor(args[1].text))
    : value !== undefined;
}

/** Tells the unit of a plain number from the rest of a product. */
export function isUnit(text: string): boolean {
  return /^[%a-z]*$/i.test(text);
}

/** What follows a number in a sum, and that number at each end. */
export type Term = [unit: string, ends: [number, number]];

/**
 * Writes two numeric tokens as sums of the same terms: `50%` and `var(--a)`
 * become `50% + 0 * var(--a)` and `0% + 1 * var(--a)`. A `calc()` is opened up,
 * so that a value does not grow each time that its animation is interrupted.
 */
export function alignTerms(tokens: Token[]): Term[] {
  const sum = new Map<string, [number, number]>();
  let lastUnit = "";
  // The end goes first to set the unit, unless it has none to give.
  for (const side of tokens[1]!.unit === "" ? [0, 1] : [1, 0]) {
    const token = tokens[side]!;
    let sign = 1;
    let value: number | undefined;
    let unit = "";
    const endTerm = (): void => {
      const wanted = lastUnit || unit;
      const ratio = unitRatio(unit || wanted, wanted);
      if (ratio) unit = wanted;
      if (isUnit(unit)) lastUnit = unit;
      const ends = sum.get(unit) ?? [0, 0];
      ends[side]! += sign * value! * (ratio ?? 1);
      sum.set(unit, ends);
    };
    for (const item of token.name === "calc" ? token.args! : [token]) {
      if (item.text === "+" || item.text === "-") {
        endTerm();
        sign = item.text === "+" ? 1 : -1;
        value = undefined;
      } else if (value === undefined) {
        value = item.value ?? 1;
        unit = item.unit ?? ` * ${item.text}`;
      } else unit += item.gap + item.text;
    }
    endTerm();
  }
  const terms = [...sum].filter(([, ends]) => ends[0] !== 0 || ends[1] !== 0);
  return terms.length ? terms : [[lastUnit, [0, 0]]];
}

/** Lists the pieces of a sum's text, given the piece for each term's number. */
export function printSum<T>(
  terms: Term[],
  print: (from: number, to: number, unit: string) => T,
): (string | (T | string)[])[] {
  const pieces = terms.map((
    [unit, ends],
    i,
  ) => [i ? " + " : "", print(...ends, unit), unit]);
  return terms[1] || !isUnit(terms[0]![0]) ? ["calc(", ...pieces, ")"] : pieces;
}
