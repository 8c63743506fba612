import { invalid } from "@lissom/scheduler/internal";
import type { SpringDirection, SpringEasingOptions } from "./types.ts";

const CALL = /^spring[-._ ]?(?:(in|out)[-._ ]?(in|out)?)?\s*(?:\(([^()]*)\))?$/;

/** Reads `spring-out(mass, stiffness, damping, velocity)`. */
export function parseSpring(text: string): SpringEasingOptions {
  // No spring's text is this long, and the pattern need not look at one that is.
  const match = text.length < 1000 && CALL.exec(text.trim().toLowerCase());
  const [, first, second, list = ""] = match || [];
  const args = list.trim()
    ? list.split(",").map((word) => word.trim() ? +word : NaN)
    : [];
  if (!match || args.length > 4 || args.some(Number.isNaN)) {
    invalid(
      "create spring",
      "text",
      'like "spring-out(mass, stiffness, damping, velocity)", or the name of a preset',
      text,
    );
  }
  const [mass = 1, stiffness = 100, damping = 10, velocity = 0] = args;
  const direction = (second ? `${first}-${second}` : first) as SpringDirection;
  return { mass, stiffness, damping, velocity, direction };
}
