/** From the values that users write to those that the engine can mix. */
import { invalid } from "@lissom/scheduler/internal";
import { isAllowed } from "../_css/inline.ts";
import { unitOf } from "../_css/keys.ts";
import { isKeyword, standIn } from "../_css/keywords.ts";
import { isRespelled } from "../_css/mixer.ts";
import { StyleChannel } from "../_element/style_channel.ts";
import { PARTS } from "../_css/transform_parts.ts";
import { dropAuto, isQuantity, toAmount } from "../_css/units.ts";
import type { View } from "../_element/view.ts";

const POSITION =
  /^(transform|perspective)-origin$|^(background|object|mask)-position$/;
const PLACES = new Map([
  ["left", "0%"],
  ["top", "0%"],
  ["center", "50%"],
  ["right", "100%"],
  ["bottom", "100%"],
]);

/** A position of one or two words as the two amounts that computed style has. */
function spellPosition(text: string): string {
  const [first, second = "center", more] = text.toLowerCase().split(/\s+/);
  if (more || /[(,]/.test(text)) return text;
  const isSwapped = /top|bottom/.test(first!) || /left|right/.test(second);
  return (isSwapped ? [second, first!] : [first!, second])
    .map((word) => PLACES.get(word) ?? word).join(" ");
}

/** Maps an end, or each value among keyframes. Curves are left as they are. */
function mapEnd(end: unknown, map: (value: unknown) => unknown): unknown {
  return !Array.isArray(end)
    ? map(end)
    : end.map((frame) =>
      frame?.value === undefined
        ? map(frame)
        : { ...frame, value: map(frame.value) }
    );
}

/** Readies the start and the end of a key, so that a number is in its usual unit. */
export function readEnds(view: View, key: string, ends: unknown[]): unknown[] {
  const channel = view.channelOf(key);
  const unit = unitOf(key);
  // The engine gives a bare number the unit of the other end. Beside text, a
  // number must therefore name its own.
  const readText = (given: string): unknown => {
    const [, operator = "", rest] = /^\s*([-+*/]=)?(.*)/s.exec(given)!;
    let text = rest!.trim();
    if (/[*/]/.test(operator)) return given;
    const amount = /^scale|opacity$/.test(key) && /^[-+\d.]+%$/.test(text)
      ? parseFloat(text) / 100
      : toAmount(text, unit);
    if (typeof amount === "number") {
      return operator ? operator + amount : amount;
    }
    if (view.element && key[0] !== "-" && channel instanceof StyleChannel) {
      checkValue(key, text);
      text = /^inherit$/i.test(text)
        ? inheritedOf(view.element, key) || text
        : expandVariable(view.element, text);
    }
    if (key.endsWith("-size")) text = dropAuto(text);
    if (POSITION.test(key)) return operator + spellPosition(text);
    (channel.textual ??= new Set()).add(key);
    text = standIn(key, text);
    return operator +
      (isAmount(view, key, text) ? `calc(${text} + 0${unit})` : text);
  };
  const nameUnit = (value: unknown): unknown =>
    Number.isFinite(value) || /^[-+]=[-+\d.e]+$/.test(value as string)
      ? value + unit
      : value;

  ends = ends.map((end) =>
    mapEnd(end, (value) => typeof value === "string" ? readText(value) : value)
  );
  return unit && channel.textual?.has(key)
    ? ends.map((end) =>
      mapEnd(
        end,
        (value) => typeof value === "object" ? value : nameUnit(value),
      )
    )
    : ends;
}

/** Whether text is one amount of the kind that a number at the key is too. */
function isAmount({ element }: View, key: string, text: string): boolean {
  if (!unitOf(key) || isRespelled(key) || key === "background") return false;
  return isQuantity(text) ||
    /^(var|calc|min|max|clamp)\((?:[^()]|\([^()]*\))*\)$/.test(text) &&
      (PARTS.has(key) || !!element && isAllowed(key, "1px"));
}

function checkValue(key: string, text: string): void {
  const call = /^[xyz]$/.test(key) ? `translate${key}` : key;
  const isValid = PARTS.has(key)
    ? isAllowed("transform", `${call}(${text})`)
    : isAllowed(key, text);
  if (!isValid) invalid("animate", key, "a value that CSS allows", text);
}

function inheritedOf(element: Element, key: string): string | undefined {
  const parent = element.assignedSlot ?? element.parentElement ??
    (element.parentNode as ShadowRoot | null)?.host;
  return parent && !PARTS.has(key)
    ? getComputedStyle(parent).getPropertyValue(key)
    : undefined;
}

/** A `var()` mixes as one amount or one colour. Any other must be opened up. */
function expandVariable(element: Element, text: string): string {
  const [, name] = /^var\((--[\w-]+)\)$/.exec(text) ?? [];
  const value = name && getComputedStyle(element).getPropertyValue(name).trim();
  return !value || isQuantity(value) || /^(calc|min|max|clamp)\(/.test(value) ||
      isAllowed("color", value)
    ? text
    : value;
}

/** Whether an end needs `cssMixer`. */
export function needsMixer(key: string, end: unknown): boolean {
  let needs = isRespelled(key);
  mapEnd(end, (value) => needs ||= isKeyword(value));
  return needs;
}
