import { tryParseColor } from "@lissom/color/internal";
import type { PairTokens, Part } from "./template.ts";
import { type Token, tokenOf } from "./tokens.ts";
import { isNumeric } from "./units.ts";

/** A shadow's tokens by their job, whichever order they were written in. */
type Shadow = [lengths: Token[], colors: Token[], insets: Token[]];

/** Tells a colour, including those that only a browser can work out. */
export function isColor({ name, text }: Token): boolean {
  return /^(currentcolor|var|color-mix|light-dark)$/.test(name!) ||
    /^(rgb|hsl|hwb|(ok)?l(ab|ch)|color)a?\(.*(var\(|calc\(|from )/is.test(
      text,
    ) ||
    !!tryParseColor(text);
}

function readShadows(tokens: Token[]): Shadow[] {
  const shadows: Shadow[] = [];
  for (const token of tokens) {
    if (!shadows[0] || token.gap.includes(",")) shadows.push([[], [], []]);
    const [lengths, colors, insets] = shadows.at(-1)!;
    if (isNumeric(token)) lengths.push(token);
    else if (token.name === "inset") insets.push(token);
    else colors.push(token);
  }
  for (const [lengths, colors] of shadows) {
    // A last var() is the colour where there is no other, and then no number.
    if (!colors[0] && lengths[2] && lengths.at(-1)!.name === "var") {
      colors.push({ ...lengths.pop()!, args: undefined });
    }
  }
  return shadows;
}

/**
 * Pairs two lists of shadows, padded as CSS pads them, and gives nothing for
 * other values. `isShadow` vouches for lengths that have nothing to show for it.
 */
export function pairShadows(
  from: Token[],
  to: Token[],
  pair: PairTokens,
  isShadow?: boolean,
): Part | undefined {
  const ends = [from, to].map(readShadows) as [Shadow[], Shadow[]];
  const all = [...ends[0], ...ends[1]];
  const couldBe = all.every(([lengths, colors]) =>
    lengths[1] && !lengths[4] && !colors[1] && colors.every(isColor)
  );
  // Margins and positions look the same, and may end in a var() too.
  isShadow ||=
    all.some(([, [color], insets]) =>
      insets[0] || color && color.name !== "var"
    ) ||
    all.every(([lengths, colors]) => lengths[2] && colors[0]);
  if (!couldBe || !isShadow && from[0] && to[0]) return;

  const longer = ends[1].length > ends[0].length ? ends[1] : ends[0];
  return longer.map(
    ([lengths, colors, insets], i) => {
      // Two bare lengths against `none` may be a `translate`, which has no colour.
      const fades = isShadow || lengths[2] || colors[0];
      const [a, b] = ends.map((shadows) =>
        shadows[i] ?? [[], fades ? [tokenOf("transparent")] : [], insets]
      ) as [Shadow, Shadow];
      // `inset` is printed first. A piece that only one end has is written out at
      // the other, but nothing can stand for `inset`, so `pair` refuses that.
      const pieces = ([2, 0, 1] as const).flatMap((job) =>
        (b[job].length > a[job].length ? b : a)[job].map((_, k) => {
          const usual = ["0", "currentcolor", ""][job]!;
          return pair(
            a[job][k] ?? tokenOf(usual),
            b[job][k] ?? tokenOf(usual),
            k === 2,
          );
        })
      );
      return pieces.map((piece, k) => [k ? " " : i ? ", " : "", piece]);
    },
  );
}
