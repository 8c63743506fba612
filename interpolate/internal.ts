/**
 * Shared with other Lissom members. Not for users: any release may change it.
 *
 * @module
 */
export { joinKeyframes } from "./_keyframes.ts";
export { plainInterpolator } from "./_plain.ts";
export { resolveRelative } from "./_relative.ts";
export { pairStructures } from "./_structure.ts";
export { interpolatorAt, keyframesAt } from "./_values.ts";
