import { refuse } from "./_structure.ts";

/** Works out an end such as `"+=10"`. Any other end comes back as it is. */
export function resolveRelative(
  path: string,
  from: unknown,
  to: unknown,
): unknown {
  const match = typeof to === "string" && /^\s*([-+*/])=(.*)/s.exec(to);
  if (!match) return to;
  const a = from as number, b = +match[2]!;
  const end = { "+": a + b, "-": a - b, "*": a * b, "/": a / b }[match[1]!];
  return Number.isFinite(end) ? end : refuse(path, "a finite change", to);
}
