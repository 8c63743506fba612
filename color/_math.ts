/** Keeps a number within bounds. */
export function clamp(value: number, min = 0, max = 1): number {
  return value > min ? (value < max ? value : max) : min;
}

/** Brings an angle to at least 0 and less than 360 degrees. */
export function wrapHue(degrees: number): number {
  return (degrees % 360 + 360) % 360;
}

/** Rounds to the nearest 1 / `parts`. */
export function round(value: number, parts: number): number {
  return Math.round(value * parts) / parts;
}
