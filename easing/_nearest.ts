/**
 * The name that shares most pairs of letters with lower-case `text`. Unlike
 * edit distance this ignores word order, so "outcubc" finds "cubicOut".
 */
export function nearest(text: string, names: string[]): string {
  const score = (name: string): number =>
    [...name].reduce(
      (sum, _, index) =>
        sum + (text.includes(name.toLowerCase().substr(index, 2)) ? 2 : -1),
      0,
    );
  return names.reduce((best, name) => score(name) > score(best) ? name : best);
}
