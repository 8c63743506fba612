/**
 * Shared with other Lissom members. Not for users: any release may change it.
 *
 * @module
 */
export { colorMixer } from "./_mixer.ts";
export { tryParseColor } from "./_parse.ts";
