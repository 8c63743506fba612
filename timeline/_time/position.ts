import { invalid } from "@lissom/scheduler/internal";
import { parseShare } from "./share.ts";
import type { Point } from "../types.ts";

/** Whether text is a time or an offset, and so cannot be a label. */
export function isReserved(text: string): boolean {
  return /^([<>]|[-+.\d][-+.:\d\se]*(ms|s|min|%)?$|$)|[-+]\s*=/i.test(text);
}

/**
 * The time in a timeline's pass that a position stands for. `start` and `end`
 * are those of the child added last.
 */
export function resolvePosition(
  { labels, passDuration }: {
    labels: ReadonlyMap<string, number>;
    passDuration: number;
  },
  start: number,
  end: number,
  position: Point = ">",
): number {
  if (position === ">") return end;
  const text = typeof position === "string" ? position.trim() : "";
  if (text.length > 2 ** 22) {
    invalid("find a time", "position", "4 MB or less", text, RangeError);
  }
  const split = /^[<>]/.test(text) ? 1 : text.search(/[-+]\s*=|$/);
  const name = text.slice(0, split).trim();
  const offset = text.slice(split).replace(/^\s*([-+]?)\s*=?\s*/, "$1");
  if (!offset && !/^[<>]/.test(name) && isReserved(name)) {
    const time = parseShare(position, passDuration);
    return time < 0
      ? invalid("find a time", "position", "0 or more", position, RangeError)
      : time;
  }
  const base = name === "<"
    ? start
    : name === ">"
    ? end
    : name
    ? labels.get(name) ?? invalid(
      "find a time",
      "position",
      `a time or a known label (${[...labels.keys()].join(", ") || "none"})`,
      position,
      RangeError,
    )
    : passDuration;
  try {
    return Math.max(0, base + (offset ? parseShare(offset, end - start) : 0));
  } catch {
    const requirement = 'offset by a time or a share, as in "<+100" or "-=25%"';
    return invalid("find a time", "position", requirement, position);
  }
}
