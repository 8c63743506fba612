import { type Token, tokenOf } from "./tokens.ts";

/** The most colours that a mix keeps, well within the limit on nesting. */
const MOST = 32;

/**
 * Each interruption wraps a `color-mix()` of ours in another. This writes such
 * a token again with each colour once, so that the value does not grow.
 */
export function flattenMixes(token: Token): Token {
  const methodOf = ({ args = [] }: Token): string =>
    args.slice(1, -3).map(({ text }) => text).join(" ");
  const method = methodOf(token);
  const isMix = (mix: Token): boolean =>
    mix.name === "color-mix" && !!method && methodOf(mix) === method &&
    /^calc\(-?[\d.]+(e-\d+)?%\)$/.test(mix.args!.at(-1)!.text) &&
    mix.args!.slice(-3, -1).every(({ gap }) => gap.includes(","));
  if (!isMix(token) || !isMix(token.args!.at(-3)!)) {
    token.args &&= token.args.map(flattenMixes);
    return token;
  }

  const weights = new Map<string, number>();
  const add = (color: Token, weight: number): void => {
    if (isMix(color)) {
      const [from, to, amount] = color.args!.slice(-3);
      const share = Math.min(Math.max(amount!.args![0]!.value! / 100, 0), 1);
      add(from!, weight * (1 - share));
      add(to!, weight * share);
    } else if (weight) {
      weights.set(color.text, (weights.get(color.text) ?? 0) + weight);
    }
  };
  add(token, 1);

  let text = "";
  let total = 0;
  const heaviest = [...weights].sort((a, b) => b[1] - a[1]).slice(0, MOST);
  for (const [color, weight] of heaviest) {
    total += weight;
    const percent = +(100 * weight / total).toFixed(4);
    text = text
      ? `color-mix(in ${method}, ${text}, ${color} calc(${percent}%))`
      : color;
  }
  return { ...tokenOf(text), gap: token.gap };
}
