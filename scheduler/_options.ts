import { nearest } from "./_nearest.ts";
import { type ForeignNames, type OptionNames, warnOfUnknown } from "./_warn.ts";

function advise(
  name: string,
  known: OptionNames,
  foreign: ForeignNames = {},
): string | undefined {
  return Object.hasOwn(foreign, name)
    ? foreign[name]
    : nearest(name, Object.keys(known));
}

/**
 * Warns of each unknown option, and says what to write: what `foreign` has for
 * its name, or else the nearest known one.
 */
export function checkOptions(
  call: string,
  options: unknown,
  known: OptionNames,
  foreign?: ForeignNames,
): void {
  warnOfUnknown(call, options, known, advise, foreign);
}
