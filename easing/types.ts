/**
 * Maps the share of time that has passed to the share of the way covered. It is
 * exactly 0 at 0 and 1 at 1, unless CSS defines it otherwise, and may leave
 * that range in between.
 */
export type Easing = (t: number) => number;

/** A function, a name or CSS text, or the four numbers of a cubic Bézier. */
export type EasingInput = Easing | string | readonly number[];
