import { dot } from "@lissom/color/internal";
import type { PairTokens, Part } from "./template.ts";
import { type Fail, type Token, tokenOf } from "./tokens.ts";
import { absoluteArgs, generalArgs, is3d, pairMatrices } from "./transforms.ts";

/** The same transform or filter, with arguments that make it do nothing. */
function neutral({ name, args }: Token): Token {
  const value = /^(scale|bright|contrast|opacity|saturate)/.test(name!) ? 1 : 0;
  const values = name === "drop-shadow"
    ? "0 0 transparent"
    : args!.map(() => value).join() || value;
  return tokenOf(`${name}(${values})`);
}

/** Pairs two functions of one family, or gives nothing if only matrices can. */
function pairFunctions(a: Token, b: Token, pair: PairTokens): Part | undefined {
  const [, family] = a.kind!;
  if (a.text !== b.text && family) {
    if (/matrix|persp/.test(family)) return;
    if (
      a.name !== b.name || a.name === "rotate3d" ||
      a.args!.length !== b.args!.length
    ) {
      const isDeep = is3d([a, b]);
      let ends = [a, b].map((end) => generalArgs(end).slice(0, isDeep ? 4 : 2));
      if (family === "rotate") {
        // Angles mix as numbers around one axis, which a zero angle does not set.
        const [u, v] = [a, b].map(absoluteArgs) as [number[], number[]];
        const isParallel =
          dot(u, v) > Math.sqrt(dot(u, u) * dot(v, v)) * 0.999999;
        if (!isDeep || !isParallel && u[3] !== 0 && v[3] !== 0) return;
        const axis = ends[v[3] === 0 ? 0 : 1]!.slice(0, 3);
        ends = ends.map((args) => [...axis, args[3]!]);
      }
      [a, b] = ends.map((args) =>
        tokenOf(`${family}${isDeep ? "3d" : ""}(${args.join(", ")})`)
      ) as [Token, Token];
    }
  }
  return pair(a, b);
}

/**
 * Pairs two lists of transforms or filters as CSS does: padded, and function by
 * function, until transforms of unlike families leave the rest to matrices.
 * A part that is missing stands for a singular matrix.
 */
export function pairFunctionLists(
  from: Token[],
  to: Token[],
  pair: PairTokens,
  fail: Fail,
): (Part | undefined)[] {
  const parts: (Part | undefined)[] = [];
  for (let i = 0, matches = true; matches && (from[i] || to[i]); i++) {
    const a = from[i] ?? neutral(to[i]!);
    const b = to[i] ?? neutral(a);
    const [, family] = a.kind!;
    matches = a.name === b.name ||
      family === b.kind![1] && !/skew|matrix/.test(family!);
    const end = matches ? i + 1 : undefined;
    parts.push(
      i ? " " : "",
      matches && pairFunctions(a, b, pair) ||
        pairMatrices(from.slice(i, end), to.slice(i, end), fail),
    );
  }
  return parts;
}
