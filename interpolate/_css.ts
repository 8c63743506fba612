import { colorMixer, tryParseColor } from "@lissom/color/internal";
import { isColor, pairShadows } from "./_shadows.ts";
import { type Blend, refuse } from "./_structure.ts";
import {
  compile,
  numberSlot,
  type PairTokens,
  type Part,
} from "./_template.ts";
import {
  type Fail,
  isPathData,
  neutral,
  numberToken,
  type Token,
  tokenize,
} from "./_tokens.ts";
import { pairTransforms, readTransform } from "./_transforms.ts";
import { alignTerms, isNumeric, isUnit, printSum } from "./_units.ts";
import type { InterpolateOptions } from "./types.ts";

/** Filters whose amount is a number or a percentage, and 1 if left out. */
const AMOUNTS =
  /^(brightness|contrast|opacity|saturate|grayscale|invert|sepia)$/;
const OTHER_FILTERS = /^(blur|hue-rotate|drop-shadow)$/;

/** Tells text, or a number that can stand in it. */
export function isText(value: unknown): value is string | number {
  return typeof value === "string" || Number.isFinite(value);
}

/** Makes the function that refuses `value`, by default for not being `usual`. */
export function failure(path: string, value: unknown, usual: string): Fail {
  return (requirement = usual, type = TypeError) =>
    refuse(path, requirement, value, type);
}

function isFilter({ name, args }: Token): boolean {
  return !!args && (AMOUNTS.test(name!) || OTHER_FILTERS.test(name!));
}

/** Makes the function that pairs two tokens, and all that they hold. */
function tokenPairer(
  options: InterpolateOptions,
  scale: number,
  fail: Fail,
): [PairTokens, (from: Token[], to: Token[], parent?: string) => Part] {
  const pairLists = (from: Token[], to: Token[], parent?: string): Part =>
    from.length === to.length
      ? to.map((
        token,
        i,
      ) => [token.gap || from[i]!.gap, pair(from[i], token, parent)])
      : fail();

  const pair: PairTokens = (a = fail(), b = fail(), parent = "") => {
    if (a.text === b.text) return b.text;

    if (isNumeric(a) && isNumeric(b)) {
      const isAmount = AMOUNTS.test(parent);
      if ((isAmount || parent === "scale") && a.unit !== b.unit) {
        [a, b] = [a, b].map((end) =>
          end.unit === "%" ? numberToken(end.value! / 100) : end
        ) as [Token, Token];
      }
      const terms = alignTerms(a, b);
      // An overshoot must stay legal. CSS clamps a calc() by itself.
      const min = (isAmount || parent === "blur") && !terms[1] ? 0 : undefined;
      return printSum(
        terms,
        (from, to, unit) =>
          Math.abs(from) + Math.abs(to) < 1e38
            ? numberSlot(from, to, isUnit(unit) ? scale : 0, min)
            : fail("made of finite numbers", RangeError),
      );
    }

    const from = tryParseColor(a.text);
    const to = from && tryParseColor(b.text);
    if (to) return colorMixer(from, to, options);
    if (isColor(a) && isColor(b)) {
      return [
        `color-mix(in ${options.space ?? "srgb"}, ${a.text}, ${b.text} calc(`,
        numberSlot(0, 100),
        "%))",
      ];
    }

    if (a.name === undefined || a.name !== b.name || !a.args !== !b.args) {
      fail();
    }
    if (!b.args) return b.text;
    const [start, end] = [a, b].map(({ args }) =>
      args![0] || !isFilter(b) ? args! : [numberToken(+AMOUNTS.test(b.name!))]
    ) as [Token[], Token[]];
    return [
      b.text.slice(0, b.name!.length + 1),
      b.name === "drop-shadow"
        ? pairShadows(
          ...[start, end].map((args) => args[1] ? args : []) as [
            Token[],
            Token[],
          ],
          pair,
          true,
        ) ?? fail()
        : pairLists(start, end, b.name),
      ")",
    ];
  };
  return [pair, pairLists];
}

/** Pairs two CSS values. `scale` rounds the numbers in them, unless it is 0. */
export function textInterpolator(
  path: string,
  from: string | number,
  to: string | number,
  options: InterpolateOptions,
  scale: number,
): Blend {
  const fail = failure(
    path,
    to,
    // Path data with unlike commands ends up in this one error.
    isPathData(`${from}`)
      ? "a path of like commands, or given mix: morphPath"
      : `like "${`${from}`.slice(0, 80)}"`,
  );
  const [a, b] = [from, to].map((end) => {
    const tokens = tokenize(`${end}`, failure(path, end, ""));
    return tokens[0]?.name === "none" && !tokens[1] ? [] : tokens;
  }) as [Token[], Token[]];
  const [pair, pairLists] = tokenPairer(options, scale, fail);
  const all = [...a, ...b];

  const parts = all[0] &&
      (all.every(readTransform)
        ? pairTransforms(a, b, pair, fail)
        : all.every(isFilter)
        ? (a.length > b.length ? a : b).map((
          token,
          i,
        ) => [
          i ? " " : "",
          pair(a[i] ?? neutral(token), b[i] ?? neutral(token)),
        ])
        : [pairShadows(a, b, pair, !a[0] || !b[0]) ?? pairLists(a, b)]) ||
    [`${to}`];
  // There is no way to or from a singular matrix, so CSS switches half-way.
  const between = parts.includes(undefined)
    ? (t: number) => t < 0.5 ? from : to
    : compile(parts as Part[]);

  const unit = all.length === 2 && (a[0]?.unit || b[0]?.unit);
  const [first, last] = [from, to].map((end, side) =>
    unit && all[side]!.unit === "" ? all[side]!.text + unit : end
  );
  return (t) => t === 1 ? last : t ? between(t) : first;
}
