/**
 * Shared with other Lissom members. Not for users: any release may change it.
 *
 * @module
 */
export { colorMixer } from "./_mix.ts";
export { tryParseColor } from "./_parse.ts";
