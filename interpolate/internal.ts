/**
 * Shared with other Lissom members. Not for users: any release may change it.
 *
 * @module
 */
export { keyframesAt } from "./_keyframes.ts";
export { plainInterpolator } from "./_plain.ts";
export { resolveRelative } from "./_relative.ts";
export { interpolatorAt } from "./_values.ts";
