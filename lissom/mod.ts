/**
 * All of Lissom but `@lissom/dom`, under one name.
 *
 * @module
 */
export * from "@lissom/color";
export * from "@lissom/easing";
export * from "@lissom/interpolate";
export * from "@lissom/scheduler";
export * from "@lissom/spring";
export * from "@lissom/state";
export * from "@lissom/timeline";
