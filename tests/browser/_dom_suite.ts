/** The entry point of the suite inside a page, in any browser. */
import { conformance } from "./_dom_conformance.ts";
import { live } from "./_dom_live.ts";
import { values } from "./_dom_values.ts";

const cases = { ...conformance, ...values, ...live };

export const titles = Object.keys(cases);

export const run = (title: string, native: boolean) => cases[title]!(native);
