import { dot } from "./_matrix.ts";
import type { PairTokens, Part } from "./_template.ts";
import { type Fail, type Token, tokenOf } from "./_tokens.ts";
import {
  absoluteArgs,
  generalArgs,
  is3d,
  pairMatrices,
  readFunction,
} from "./_transforms.ts";

/** The same transform or filter, with arguments that make it do nothing. */
function neutral({ name, args }: Token): Token {
  const value = +/^(scale|bright|contrast|opacity|saturate)/.test(name!);
  const values = name === "drop-shadow"
    ? "none"
    : [value, ...args!.slice(1).map(() => value)];
  return tokenOf(`${name}(${values})`);
}

/** Pairs two functions of one family, or gives nothing if only matrices can. */
function pairFunctions(a: Token, b: Token, pair: PairTokens): Part | undefined {
  const [, family] = readFunction(a)!;
  if (a.text !== b.text && family) {
    if (/matrix|persp/.test(family)) return;
    if (
      a.name !== b.name || a.name === "rotate3d" ||
      a.args!.length !== b.args!.length
    ) {
      const isDeep = is3d([a, b]);
      const ends = [a, b].map((end) =>
        generalArgs(end).slice(0, isDeep ? 4 : 2).map((arg) => arg.text)
      );
      if (family === "rotate") {
        // Angles mix as numbers around one axis, which a zero angle does not set.
        const [u, v] = [a, b].map(absoluteArgs) as [number[], number[]];
        const isParallel =
          dot(u, v) > Math.sqrt(dot(u, u) * dot(v, v)) * 0.999999;
        if (!isDeep || !isParallel && u[3] !== 0 && v[3] !== 0) return;
        const axis = ends[+(v[3] !== 0)]!.slice(0, 3);
        for (const args of ends) args.splice(0, 3, ...axis);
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
    const [, family] = readFunction(a)!;
    matches = a.name === b.name ||
      family === readFunction(b)![1] && !/skew|matrix/.test(family!);
    const end = matches ? i + 1 : undefined;
    parts.push(
      i ? " " : "",
      matches && pairFunctions(a, b, pair) ||
        pairMatrices(from.slice(i, end), to.slice(i, end), fail),
    );
  }
  return parts;
}
