/**
 * The engine, for `@lissom/dom` and `@lissom/state`. Not for users: any release
 * may change it.
 *
 * @module
 */
export { Clip, type Content } from "./_clip.ts";
export { playerOf } from "./_handle.ts";
export { Player, reducesMotion } from "./_player.ts";
export { makeScope } from "./_scope.ts";
export { withDefaults } from "./_defaults.ts";
export { TimelinePlayer } from "./_timeline_player.ts";
export { forEachTrack } from "./_tween.ts";
export { checkObject } from "./_value.ts";
