export * from "./link_scroll.ts";
export * from "./play_in_view.ts";
