import { tryParseColor } from "@lissom/color/internal";
import type { PairTokens, Part } from "./_template.ts";
import { numberToken, type Token } from "./_tokens.ts";
import { isNumeric } from "./_units.ts";

/** A shadow's tokens by their job, whichever order they were written in. */
type Shadow = [lengths: Token[], colors: Token[], insets: Token[]];

/** Tells a colour, including those that only a browser can work out. */
export function isColor({ name, text }: Token): boolean {
  return /^(currentcolor|var|color-mix|light-dark|rgba?|hsla?|oklch)$/.test(
    name!,
  ) ||
    !!tryParseColor(text);
}

function readShadows(tokens: Token[]): Shadow[] {
  const shadows: Shadow[] = [];
  for (const token of tokens) {
    if (!shadows[0] || token.gap.includes(",")) shadows.push([[], [], []]);
    shadows.at(-1)![isNumeric(token) ? 0 : token.name === "inset" ? 2 : 1].push(
      token,
    );
  }
  for (const [lengths, colors] of shadows) {
    // A last var() is the colour, where there is no other.
    if (!colors[0] && lengths[2] && lengths.at(-1)!.name === "var") {
      colors.push(lengths.pop()!);
    }
  }
  return shadows;
}

/**
 * Pairs two lists of shadows, padded as CSS pads them. Gives nothing for other
 * values, and for plain lengths, which `isKnown` must vouch for.
 */
export function pairShadows(
  from: Token[],
  to: Token[],
  pair: PairTokens,
  isKnown: boolean,
): Part | undefined {
  const ends = [from, to].map(readShadows) as [Shadow[], Shadow[]];
  const all = ends.flat();
  if (
    !all.every(([lengths, colors]) =>
      lengths[1] && !lengths[4] && !colors[1] && colors.every(isColor)
    ) ||
    !(isKnown || all.some(([, colors, insets]) => colors[0] ?? insets[0]))
  ) return;

  const word = (text: string): Token => ({ gap: "", text, name: text });
  return ends[+(ends[1].length > ends[0].length)]!.map(
    ([, ownColors, ownInsets], i) => {
      const [a, b] = ends.map((shadows): Shadow =>
        shadows[i] ?? [[], ownColors.map(() => word("transparent")), ownInsets]
      ) as [Shadow, Shadow];
      return [
        i ? ", " : "",
        a[2][0] || b[2][0] ? [pair(a[2][0], b[2][0]), " "] : "",
        [0, 1, 2, 3].map((k) =>
          a[0][k] || b[0][k]
            ? [
              k ? " " : "",
              pair(
                a[0][k] ?? numberToken(0),
                b[0][k] ?? numberToken(0),
                k === 2 ? "blur" : "",
              ),
            ]
            : ""
        ),
        a[1][0] || b[1][0]
          ? [
            " ",
            pair(
              a[1][0] ?? word("currentcolor"),
              b[1][0] ?? word("currentcolor"),
            ),
          ]
          : "",
      ];
    },
  );
}
