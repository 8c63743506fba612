/**
 * The engine, for `@lissom/dom` and `@lissom/state`. Not for users: any release
 * may change it.
 *
 * @module
 */
export { Clip, NOTHING } from "./_clip.ts";
export { playerOf } from "./_handle.ts";
export { Player } from "./_player.ts";
export { reducesMotion } from "./_reduced_motion.ts";
export { makeScope } from "./_scope.ts";
export { withDefaults } from "./_defaults.ts";
export { TimelinePlayer } from "./_timeline_player.ts";
export { forEachTrack } from "./_tween.ts";
export { checkObject } from "./_value.ts";
export { stopsOf } from "./_events.ts";
export { gatherLanes, valueIn, type Writer } from "./_lanes.ts";
export { byStart, Sequence } from "./_sequence.ts";
export { MUTED } from "./_store.ts";
export { runsBack } from "./_timing.ts";
export { chainOf } from "./_track.ts";
