import { colorMixer, tryParseColor } from "@lissom/color/internal";
import { pairFunctionLists } from "./_functions.ts";
import { isColor, pairShadows } from "./_shadows.ts";
import { numberSlot, type PairTokens, type Part } from "./_template.ts";
import { type Fail, type Token, tokenOf } from "./_tokens.ts";
import { alignTerms, isNumeric, isUnit, printSum } from "./_units.ts";
import type { InterpolateOptions } from "./types.ts";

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
      ? b.map((
        token,
        i,
      ) => [token.gap || a[i]!.gap, pair(a[i], token, isPositive, isFactor)])
      : fail();

  const pair: PairTokens = (a = fail(), b = fail(), isPositive, isFactor) => {
    if (a.text === b.text) return b.text;

    if (isNumeric(a) && isNumeric(b)) {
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

    if (!b.name || a.name !== b.name || !a.args !== !b.args) fail();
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
  return [...a, ...b].every((token) => token.kind)
    ? pairFunctionLists(a, b, pair, fail)
    : [pairShadows(a, b, pair) ?? pairLists(from, to)];
}
