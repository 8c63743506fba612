/**
 * The engine, for `@lissom/dom` and `@lissom/state`. Not for users: any release
 * may change it.
 *
 * @module
 */
export { Clip, NOTHING } from "./_clip/clip.ts";
export { playerOf } from "./_play/handle.ts";
export { Player } from "./_play/player.ts";
export { reducesMotion } from "./_play/reduced_motion.ts";
export { makeScope } from "./_build/scope.ts";
export { withDefaults } from "./_value/defaults.ts";
export { TimelinePlayer } from "./_build/timeline_player.ts";
export { forEachTrack } from "./_build/tween.ts";
export { checkObject } from "./_build/value_player.ts";
export { stopsOf } from "./_clip/events.ts";
export { gatherLanes, valueIn, type Writer } from "./_compose/lanes.ts";
export { byStart, Sequence } from "./_compose/sequence.ts";
export { MUTED } from "./_packed/store_bank.ts";
export { runsBack } from "./_time/timing.ts";
export { chainOf } from "./_track/track.ts";
