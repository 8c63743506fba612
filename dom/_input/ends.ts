/** From the values that users write to those that the engine can mix. */
import { invalid } from "@lissom/scheduler/internal";
import { isAllowed, isBrowser } from "../_css/inline.ts";
import { unitOf } from "../_css/keys.ts";
import { standIn } from "../_css/keywords.ts";
import { isAmount } from "../_css/pairing.ts";
import { splitOwn } from "../_css/read_transform.ts";
import { PARTS } from "../_css/transform_parts.ts";
import { toAmount } from "../_css/units.ts";
import { InlineChannel } from "../_element/inline_channel.ts";
import { mapEnd } from "../_element/mixing.ts";
import type { TransformChannel } from "../_element/transform_channel.ts";
import type { View } from "../_element/view.ts";

const RELATIVE = /^\s*([-+*/]=)?(.*)/s;

/** Readies text, so that an amount in the key's usual unit is a number. */
function readText(view: View, key: string, given: string): unknown {
  const [, operator = "", rest] = RELATIVE.exec(given)!;
  if (/[*/]/.test(operator)) return given.trim();
  // An element's own text is no CSS.
  if (key[0] === "." && !operator) return given;
  let text = rest!.trim();
  // A ratio does not grow along a line, as a number would.
  if (key === "aspect-ratio" && +text && !operator) text += " / 1";
  const amount = /^scale|opacity$/.test(key) && /^[-+\d.]+%$/.test(text)
    ? parseFloat(text) / 100
    : toAmount(text, unitOf(key));
  if (typeof amount === "number") return operator ? operator + amount : amount;

  const channel = view.channelOf(key);
  if (!(channel instanceof InlineChannel)) return operator + text;
  if (view.element && isBrowser() && !key.startsWith("--")) {
    checkValue(PARTS.has(key) ? key : channel.name, text, PARTS.has(key));
    text = expandVariable(view.element, text);
  }
  return operator + standIn(key, text);
}

/** Readies the start or the end of a key. */
export function readEnd(view: View, key: string, end: unknown): unknown {
  if (end === undefined || typeof end === "number") return end;
  return mapEnd(
    end,
    (value) => typeof value === "string" ? readText(view, key, value) : value,
  );
}

/**
 * The starts and ends of the parts that `scale` or `rotate` stands for. There are
 * none if only the CSS property of that name can do it, as with an axis.
 */
export function splitEnds(
  view: View,
  keys: string[],
  ends: unknown[],
): unknown[][] | undefined {
  const name = keys[1] ? "scale" : "rotate";
  let isFlat = (view.channelOf("x") as TransformChannel).takes(name);
  const rows = keys.map((_, index) =>
    ends.map((end) =>
      mapEnd(end, (value) => {
        if (typeof value !== "string") return value;
        const [, operator = "", text] = RELATIVE.exec(value)!;
        const words = splitOwn(name, text!.trim());
        isFlat &&= !!words;
        return operator + words?.[index];
      })
    )
  );
  return isFlat ? rows : undefined;
}

function checkValue(name: string, text: string, isPart: boolean): void {
  const call = name.replace(/^([xyz])(Percent)?$/, "translate$1");
  const isValid = isPart
    ? isAllowed("transform", `${call}(${text})`)
    : isAllowed(name, text);
  if (!isValid) invalid("animate", name, "a value that CSS allows", text);
}

/** A `var()` mixes as one amount or one colour. Any other must be opened up. */
function expandVariable(element: Element, text: string): string {
  const [, name] = /^var\((--[\w-]+)\)$/.exec(text) ?? [];
  const value = name && getComputedStyle(element).getPropertyValue(name).trim();
  return !value || isAmount(value) || isAllowed("color", value) ? text : value;
}
