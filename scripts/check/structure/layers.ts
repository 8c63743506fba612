/** The order of the layers. Each imports only those before it in its list. */

export const MEMBERS: string[] = [
  "scheduler",
  "easing",
  "color",
  "interpolate",
  "spring",
  "timeline",
  "state",
  "lissom",
  "dom",
  "frameworks",
];

/** `.` is the member's top, and `mod.ts` comes after all. */
export const FOLDERS: Record<string, string[]> = {
  timeline: [
    "_time",
    "_value",
    "_clip",
    "_packed",
    "_play",
    "_track",
    "_compose",
    "_build",
    "_host",
    ".",
  ],
  dom: [
    "_css",
    "_mini",
    "_frame",
    "_element",
    "_input",
    "_compile",
    "_native",
    "_build",
    "_inspector",
    ".",
    "scroll",
    "text",
    "layout",
    "gesture",
  ],
  frameworks: ["_core", "_react", "_vue", "_svelte", "."],
};

/** Tests do not count. */
export const MOST_FILES_IN_A_FOLDER = 25;
