/**
 * Shared with other Lissom members. Not for users: any release may change it.
 *
 * @module
 */
export { bezierControls, type Controls } from "./_controls.ts";
