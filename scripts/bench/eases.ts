/** The curves that the libraries are asked for, and are checked against. */
export const eases = {
  linear: (t: number) => t,
  quadOut: (t: number) => t * (2 - t),
  cubicInOut: (t: number) => t < 0.5 ? 4 * t * t * t : 1 - 4 * (1 - t) ** 3,
  quartOut: (t: number) => 1 - (1 - t) ** 4,
  quintIn: (t: number) => t ** 5,
  sineInOut: (t: number) => (1 - Math.cos(Math.PI * t)) / 2,
  circOut: (t: number) => Math.sqrt(t * (2 - t)),
};

export type EaseName = keyof typeof eases;
