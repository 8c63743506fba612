import { invalid, nearest, simplify } from "@lissom/scheduler/internal";
import { checkNumber } from "./_check.ts";
import { mirror, turn } from "./_directions.ts";
import {
  FAMILIES,
  FOR_SPRING,
  INSTEAD,
  ONLY_DIRECTION,
  WHOLE_CURVES,
} from "./_names.ts";
import { throughStops } from "./_stops.ts";
import type { Easing } from "./types.ts";

/** The entry whose name simplifies to `key`, and never an inherited one. */
function lookUp<T>(
  table: Record<string, T>,
  key: string,
): T | undefined {
  return table[Object.keys(table).find((name) => simplify(name) === key)!];
}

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
  const [, name = text, list] = /^([^(]*)\((.*)\)\s*$/s.exec(text) ?? [];
  const words = list ? list.split(",").map((word) => word.trim()) : [];
  // d3 shortens "sine", and "sinout" would be read as "s" and "inout".
  const key = simplify(name).slice(0, 80).replace(/sin(?![eu])/, "sine");
  if (list && key === "linear") return throughStops(words.map(readStop));

  const [, before, family, after] =
    /^(?:ease)?(inout|outin|in|out|)(.*?)(?:ease)?(inout|outin|in|out|)$/
      .exec(key)!;
  const whole = lookUp(WHOLE_CURVES, key);
  // Only GSAP numbers its powers, and by a bare one it means the out form.
  const bare = /\d/.test(family!) ? "out" : "inout";
  const direction = whole ? "in" : before! + after! || bare;
  const make = whole ??
    (!family && before ? ONLY_DIRECTION : lookUp(FAMILIES, family!));
  if (!make || !/^(inout|outin|in|out|)$/.test(direction)) {
    // Before a family's name, "ease" would draw the suggestion to a keyword.
    const typed = family!.length > 3 ? before! + family + after : key;
    const suggestion = lookUp(INSTEAD, family!) ?? nearest(typed, [
      ...Object.keys({ ...eases, ...WHOLE_CURVES }),
      ...Object.keys(FAMILIES).flatMap((name) =>
        ["", "In", "Out", "InOut"].map((direction) => name + direction)
      ),
    ], Infinity);
    const requirement = family === "spring"
      ? `a curve ${FOR_SPRING}`
      : `a name such as "${suggestion}"`;
    invalid("create easing", "ease", requirement, text);
  }
  checkNumber(
    "arguments",
    words.length,
    words.length <= make.length,
    `from 0 to ${make.length}`,
  );
  const args = words.map(readWord);
  // Penner gave two in-out forms other settings, to make up for the halving.
  if (direction === "inout") {
    if (family === "back") args[0] ??= 2.5949095;
    if (family === "elastic") args[1] ??= 0.45;
  }
  let ease = make(...args as never[]);
  if (/^out/.test(direction)) ease = turn(ease);
  // A direction of two words has a half for each.
  return direction.length > 3 ? mirror(ease) : ease;
}
