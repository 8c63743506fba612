/** Drops what spellings differ in: letter case and separators. */
export function simplify(name: string): string {
  return name.toLowerCase().replace(/[\s._-]/g, "");
}

/** How many letters one name has and the other lacks, in any order. */
function distance(a: string, b: string): number {
  let rest = b;
  for (const letter of a) rest = rest.replace(letter, "");
  return a.length - b.length + 2 * rest.length;
}

/**
 * The first of the names that `text` is most likely a misspelling of, if it is
 * within `limit` letters of any. Order does not count, so "dealy" finds "delay",
 * and "outCubc" finds "cubicOut".
 */
export function nearest(
  text: string,
  names: readonly string[],
  limit: number = 1 + text.length / 4,
): string | undefined {
  let best;
  for (const name of names) {
    const apart = distance(simplify(text), simplify(name));
    if (apart > limit) continue;
    best = name;
    limit = apart - 1;
  }
  return best;
}
