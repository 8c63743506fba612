/** The entry point of the suite inside a page, in any browser. */
import { conformance } from "./_dom_conformance.ts";
import { css } from "./_dom_css.ts";
import { live } from "./_dom_live.ts";
import { properties } from "./_dom_properties.ts";
import { scroll } from "./_dom_scroll.ts";
import { values } from "./_dom_values.ts";

export const cases = {
  ...conformance,
  ...properties,
  ...values,
  ...live,
  ...scroll,
  ...css,
};
