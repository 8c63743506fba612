/** Drops what spellings differ in: letter case and separators. */
export function simplify(name: string): string {
  return name.toLowerCase().replace(/[\s._-]/g, "");
}

/** The entry whose name simplifies to `key`, and never an inherited one. */
export function lookUp<T>(
  table: Record<string, T>,
  key: string,
): T | undefined {
  return table[Object.keys(table).find((name) => simplify(name) === key)!];
}

/**
 * The name that shares most pairs of letters with simplified `text`. Unlike
 * edit distance this ignores word order, so "outcubc" finds "cubicOut".
 */
export function nearest(text: string, names: string[]): string {
  const score = (name: string): number =>
    [...name].reduce((sum, letter, i) => {
      const pair = letter + name[i + 1];
      return sum + (text.includes(pair) && name.indexOf(pair) === i ? 3 : -1);
    }, 0);
  return names.sort((a, b) => score(simplify(b)) - score(simplify(a)))[0]!;
}
