import { invalid } from "./_invalid.ts";
import type { Time } from "./types.ts";

const TIME =
  /^\s*([-+]?)(?:(?:(\d+):)?(\d+):)?((?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)\s*(ms|s|min)?\s*$/i;

/** Milliseconds from a {@linkcode Time}, which must not lie below `least`. */
export function parseTime(
  action: string,
  name: string,
  time: Time,
  least = 0,
): number {
  let ms = time;
  // No time is this long, and the pattern need not look at one that is.
  if (typeof time === "string" && time.length < 100) {
    const [, sign, hours = 0, minutes, amount, unit = ""] =
      TIME.exec(time.toLowerCase()) ?? [];
    let scale = unit === "s" ? 1000 : unit === "min" ? 60_000 : 1;
    // A clock's reading, such as "1:30", ends in seconds and takes no unit.
    if (minutes) scale = unit ? NaN : 1000;
    const size = (+hours * 60 + +(minutes ?? 0)) * 60_000 + +amount! * scale;
    // Rounding makes "1.1s" 1100 rather than 1100.0000000000002.
    ms = +(sign + size.toPrecision(15));
  }
  if (!Number.isFinite(ms)) {
    invalid(action, name, 'a time such as 250, "1.5s" or "0:01"', time);
  }
  if (ms as number < least) {
    invalid(action, name, `${least} or more`, time, RangeError);
  }
  return ms as number;
}
