/** Text: splitting, typing and scrambling. */
export * from "./scramble_text.ts";
export * from "./split_text.ts";
export * from "./type_text.ts";
export type * from "./types.ts";
