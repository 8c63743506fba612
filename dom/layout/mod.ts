export * from "./animate_layout.ts";
export * from "./auto_layout.ts";
export * from "./record_layout.ts";
export * from "./types.ts";
