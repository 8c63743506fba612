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
  const score = (name: string): number => {
    let sum = 0;
    for (let index = 1; index < name.length; index++) {
      const pair = name.slice(index - 1, index + 1);
      sum += text.includes(pair) && name.indexOf(pair) === index - 1 ? 3 : -1;
    }
    return sum;
  };
  return names.sort((a, b) => score(simplify(b)) - score(simplify(a)))[0]!;
}
