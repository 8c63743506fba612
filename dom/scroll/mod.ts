export * from "./link_scroll.ts";
export * from "./pin.ts";
export * from "./play_in_view.ts";
export * from "./types.ts";
export * from "./watch_scroll.ts";
