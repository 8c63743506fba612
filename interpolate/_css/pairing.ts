import { colorMixer, tryParseColor } from "@lissom/color/internal";
import { pairFunctionLists } from "./functions.ts";
import { isColor, pairShadows } from "./shadows.ts";
import { numberSlot, type PairTokens, type Part } from "./template.ts";
import { type Fail, type Token, tokenOf } from "./tokens.ts";
import { alignTerms, isNumeric, isUnit, printSum } from "./units.ts";
import { pairPadded, pairWords } from "./words.ts";
import type { InterpolateOptions } from "../types.ts";

/** The options as a `color-mix()` has them, once they are known to be sound. */
function methodOf(options: InterpolateOptions): string {
  const any = tryParseColor("red")!;
  colorMixer(any, any, options);
  const space = (options.space ?? "rgb").trim().toLowerCase();
  return space === "rgb"
    ? "srgb"
    : options.hue && /^h|ch$/.test(space)
    ? `${space} ${options.hue} hue`
    : space;
}

function unsigned({ text }: Token): Token {
  return tokenOf(text.slice(1));
}

/** An end that is empty stands for the other end, with all in it at nothing. */
function orZeros(end: Token[], other: Token[]): Token[] {
  const zeroOf = (token: Token): Token => {
    const { gap, isJoined, name, args } = token;
    if (isNumeric(token)) {
      return { ...tokenOf(isJoined ? "-0" : 0), gap, isJoined };
    }
    if (isColor(token)) return { ...tokenOf("transparent"), gap };
    if (args) return { ...token, text: "", args: args.map(zeroOf) };
    return name ? { ...tokenOf(token.text.replace(/\d+/g, "0")), gap } : token;
  };
  return end[0] ||
      !other.some((token) => /\d/.test(token.text) || isColor(token))
    ? end
    : other.map(zeroOf);
}

/**
 * Pairs the tokens of two CSS values into the parts of the text between them.
 * A part that is missing means that there is nothing between them.
 */
export function pairValues(
  from: Token[],
  to: Token[],
  options: InterpolateOptions,
  scale: number,
  fail: Fail,
): (Part | undefined)[] {
  const pairLists = (
    a: Token[],
    b: Token[],
    isPositive?: boolean,
    isFactor?: boolean,
  ): Part =>
    a.length === b.length
      ? b.map((end, i) => {
        const start = a[i]!;
        return start.isJoined && end.isJoined
          // At both ends it reads as a dash, as in the range "10-20".
          ? ["-", pair(unsigned(start), unsigned(end), true)]
          : [end.gap || start.gap, pair(start, end, isPositive, isFactor)];
      })
      : fail();

  const pair: PairTokens = (a = fail(), b = fail(), isPositive, isFactor) => {
    if (a.text === b.text) return b.text;

    if (isNumeric(a) && isNumeric(b)) {
      const padded = pairPadded(a, b);
      if (padded) return padded;
      const terms = alignTerms(
        [a, b].map((end) =>
          isFactor && a.unit !== b.unit && end.unit === "%"
            ? tokenOf(end.value! / 100)
            : end
        ),
      );
      // An overshoot must stay legal. CSS clamps a calc() by itself.
      const min = isPositive && !terms[1] ? 0 : -Infinity;
      return printSum(
        terms,
        (start, end, unit) =>
          Math.hypot(start, end) < 1e38
            ? numberSlot(start, end, isUnit(unit) ? scale : 0, min)
            : fail("a finite number", RangeError),
      );
    }

    const [known, family, , amount] = b.kind ?? [];
    const start = !known && tryParseColor(a.text);
    const end = start && tryParseColor(b.text);
    if (end) return colorMixer(start, end, options, a.text, b.text);
    if (!known && isColor(a) && isColor(b)) {
      if (a.text.toLowerCase() === b.text.toLowerCase()) return b.text;
      return [
        `color-mix(in ${methodOf(options)}, ${a.text}, ${b.text} calc(`,
        numberSlot(0, 100),
        "%))",
      ];
    }

    if (a.name !== b.name) return pairWords(a, b) ?? fail();
    if (!b.name || !a.args !== !b.args) fail();
    if (!b.args) return b.text;

    const [p, q] = [a, b].map(({ args }) =>
      args![0] || !known ? args! : [tokenOf(amount ? 1 : 0)]
    ) as [Token[], Token[]];
    return [
      b.text.slice(0, b.name!.length + 1),
      known === "drop-shadow"
        ? pairShadows(p, q, pair, true) ?? pairLists(p, q)
        : pairLists(
          p,
          q,
          !!amount || known === "blur",
          !!amount || family === "scale",
        ),
      ")",
    ];
  };

  // CSS reads `none` as a list with nothing in it.
  const [a, b] = [from, to].map((tokens) =>
    tokens[0]?.name === "none" && !tokens[1] ? [] : tokens
  ) as [Token[], Token[]];
  if ([...a, ...b].every((token) => token.kind)) {
    return pairFunctionLists(a, b, pair, fail);
  }
  return [
    pairShadows(a, b, pair) ?? pairLists(orZeros(from, to), orZeros(to, from)),
  ];
}
