/** Throws for what is wrong, or else beyond this entry, and names the entry that does more. */
export function refuse(what: string): never {
  throw new TypeError(
    `Cannot animate: lissom/mini does not take ${what}; check it, or use lissom/dom`,
  );
}

/** Refuses the options that are left over once the known ones are taken out. */
export function refuseAny(options: object): void {
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined) refuse(name);
  }
}
