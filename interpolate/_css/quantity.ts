import { round } from "@lissom/color/internal";
import { failure, isText } from "./text.ts";
import { tokenize } from "./tokens.ts";
import { alignTerms } from "./units.ts";
import type { QuantityMixer } from "../types.ts";

/** Makes a mixer of numbers take text such as `"10px"` too, in the end's unit. */
export function quantityMixer(
  mix: (from: number, to: number, unit: string) => (t: number) => number,
): QuantityMixer {
  return <T>(from: T, to: T) => {
    const terms = alignTerms([from, to].map((end) => {
      const fail = failure("", end, "a finite number, with or without a unit");
      const [token, more] = isText(end) ? tokenize(`${end}`, fail) : [];
      return Number.isFinite(token?.value) && !more ? token! : fail();
    }));
    if (terms[1]) {
      failure("", to, `in a unit that converts to that of ${from}`)();
    }
    const [unit, ends] = terms[0]!;
    const mixed = mix(...ends, unit);
    return (typeof from === "number" && typeof to === "number"
      ? mixed
      : (t) => round(mixed(t), 1e9) + unit) as (t: number) => T;
  };
}
