import { checkNumber } from "./_check.ts";
import { invalid } from "./_invalid.ts";
import {
  DIRECTIONS,
  FAMILIES,
  IN_OUT_DEFAULTS,
  WHOLE_CURVES,
} from "./_names.ts";
import { lookUp, nearest, simplify } from "./_spelling.ts";
import { throughStops } from "./_stops.ts";
import type { Easing } from "./types.ts";

const CALL = /^([^(]*)\((.*)\)\s*$/s;
const DIRECTED =
  /^(?:ease)?(inout|outin|in|out|)(.*?)(?:ease)?(inout|outin|in|out|)$/;

/** A word that is no number stays text, for a keyword or an error to use. */
function readWord(word: string): number | string {
  return word && Number.isFinite(+word) ? +word : word;
}

/** Reads "0.5 25% 75%", or "25% 75% 0.5", as [0.5, 0.25, 0.75]. */
function readStop(stop: string): unknown[] {
  const words = stop.split(/\s+/);
  if (/\d%$/.test(words[0]!)) words.unshift(words.pop()!);
  return words.map((word, index) =>
    !index
      ? readWord(word)
      : /\d%$/.test(word)
      ? +word.slice(0, -1) / 100
      : word
  );
}

/** Makes the curve that `text` names. `eases` only adds to the suggestions. */
export function parse(text: string, eases?: object): Easing {
  const [, name = text, list] = CALL.exec(text) ?? [];
  const words = list ? list.split(",").map((word) => word.trim()) : [];
  const key = simplify(name).slice(0, 80);
  if (list && key === "linear") return throughStops(words.map(readStop));

  const [, before, family, after] = DIRECTED.exec(key)!;
  const direction = before! + after! || "inout";
  const whole = lookUp(WHOLE_CURVES, key);
  const direct = DIRECTIONS[whole ? "in" : direction];
  const make = whole ?? lookUp(FAMILIES, family!);
  if (!direct || !make) {
    // Before a family's name, "ease" would draw the suggestion to a keyword.
    const typed = family!.length > 3 ? before! + family + after : key;
    const suggestion = nearest(typed, [
      ...Object.keys({ ...eases, ...WHOLE_CURVES }),
      ...Object.keys(FAMILIES).flatMap((
        name,
      ) => [name, `${name}In`, `${name}Out`, `${name}InOut`]),
    ]);
    invalid("create easing", "ease", `a name such as "${suggestion}"`, text);
  }
  checkNumber(
    "arguments",
    words.length,
    words.length <= make.length,
    `from 0 to ${make.length}`,
  );
  const defaults = direction === "inout" && IN_OUT_DEFAULTS[family!] || [];
  return direct(
    make(
      ...[...words.map(readWord), ...defaults.slice(words.length)] as never[],
    ),
  );
}
