/** Three channels, none of them missing. */
export type Triple = [number, number, number];

/** Keeps a number within bounds. */
export function clamp(value: number, min: number, max: number): number {
  return value > min ? (value < max ? value : max) : min;
}

/** Brings an angle to at least 0 and less than 360 degrees. */
export function wrapHue(degrees: number): number {
  return (degrees % 360 + 360) % 360;
}

/** Maps three channels to three others. */
export function mapChannels<T, U>(
  channels: readonly [T, T, T],
  change: (value: T, index: number) => U,
): [U, U, U] {
  return channels.map(change) as [U, U, U];
}
