/**
 * Shared with other Lissom members. Not for users: any release may change it.
 *
 * @module
 */
export { blankLike, isQuaternion, publicKeys } from "./_instances.ts";
export { isKeyframes, joinKeyframes, toKeyframe } from "./_keyframes.ts";
export { INTERPOLATE_OPTIONS, KEYFRAMES_OPTIONS } from "./_options.ts";
export { pairStructures, plainInterpolator } from "./_plain.ts";
export { resolveRelative } from "./_css/relative.ts";
export { type BuiltInMixer, interpolatorAt, keyframesAt } from "./_values.ts";
