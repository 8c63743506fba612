/**
 * The names that a user chose, in the order of `known`, or all of them if none
 * was chosen. Ends the process on an unknown name.
 */
export function select(
  kind: string,
  known: string[],
  chosen: string[] = [],
): string[] {
  const names = chosen.flatMap((text) => text.toLowerCase().split(","));
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    console.error(`Unknown ${kind} "${unknown}": use ${known.join(", ")}`);
    Deno.exit(2);
  }
  return known.filter((name) => !names.length || names.includes(name));
}
