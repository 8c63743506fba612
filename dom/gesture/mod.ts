export * from "./drag.ts";
export * from "./hover.ts";
export * from "./link_drag.ts";
export * from "./press.ts";
export * from "./types.ts";
