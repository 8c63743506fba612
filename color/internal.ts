/**
 * Shared with other Lissom members. Not for users: any release may change it.
 *
 * @module
 */
export { checkNumber } from "./_make.ts";
export { determinant, dot, round } from "./_math.ts";
export { colorMixer } from "./_mixer.ts";
export { tryParseColor } from "./_parse.ts";
