let said: Set<string> | undefined;

/**
 * Tells of a mistake that the call survives, once however often it is made.
 * `advice` says what is wrong and what to write.
 */
export function warn(call: string, advice: string): void {
  const message = `Lissom ${call}: ${advice}`;
  said ??= new Set();
  // Mistakes that are made from data could be endless, so the list has an end.
  if (said.has(message) || said.size > 999) return;
  said.add(message);
  console.warn(message);
}

/**
 * Every option of a call, each with 1, or with the names in it if it takes an
 * object of options in turn.
 */
export type OptionNames<Options = Record<string, unknown>> = {
  readonly [Name in keyof Options]-?: 1 | OptionNames;
};

/** What to write in place of each name that another library uses. */
export type ForeignNames = Readonly<Record<string, string>>;

/** Gives what to write in place of an unknown name, if anything. */
type Advise = (
  name: string,
  known: OptionNames,
  foreign?: ForeignNames,
) => string | undefined;

/**
 * Warns of each option that is set but not `known`, at any depth. A correct
 * call costs a look-up for each option that it gives, and allocates nothing.
 */
export function warnOfUnknown(
  call: string,
  options: unknown,
  known: OptionNames,
  advise?: Advise,
  foreign?: ForeignNames,
): void {
  if (typeof options !== "object") return;
  for (const name in options) {
    const entry = known[name];
    if (entry === 1) continue;
    const value = (options as Record<string, unknown>)[name];
    if (typeof entry === "object") {
      warnOfUnknown(call, value, entry, advise, foreign);
    } else if (value !== undefined) {
      const advice = advise?.(name, known, foreign);
      warn(call, `unknown option "${name}"${advice ? `; use ${advice}` : ""}`);
    }
  }
}
