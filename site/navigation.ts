/** The order of the manual. Every page of `docs/` has one place here. */

export interface Section {
  title: string;
  /** Each page's label, by the name of its file in `docs/`. */
  pages: Record<string, string>;
}

export const SECTIONS: readonly Section[] = [{
  title: "Your first animation",
  pages: {
    "start-page": "On a page",
    "start-framework": "In a framework",
    "start-canvas": "On a canvas",
  },
}, {
  title: "Guides for pages",
  pages: {
    dom: "Elements",
    scroll: "Scroll",
    text: "Text",
    layout: "Layout",
    gestures: "Gestures",
    mini: "The smallest import",
  },
}, {
  title: "Guides for frameworks",
  pages: {
    frameworks: "In any framework",
    react: "React",
    vue: "Vue",
    svelte: "Svelte",
  },
}, {
  title: "Guides for anything",
  pages: {
    timeline: "Tweens and timelines",
    playback: "Playback",
    easing: "Easing",
    spring: "Springs",
    paths: "Paths",
    color: "Colour",
    interpolate: "Interpolation",
    state: "State",
    persistence: "Persistence",
    scheduler: "Clocks and game loops",
    video: "Video",
    testing: "Testing",
    inspector: "Inspector",
  },
}, {
  title: "Recipes",
  pages: { recipes: "All recipes" },
}, {
  title: "Coming from other libraries",
  pages: {
    migrating: "Side by side",
    performance: "Speed and size",
  },
}, {
  title: "Working on Lissom",
  pages: {
    architecture: "Architecture",
    releasing: "Building and releasing",
  },
}];

/** The gallery's order. A recipe that is not named here comes last. */
export const RECIPE_GROUPS: Record<string, string[]> = {
  Components: [
    "modal",
    "drawer",
    "accordion",
    "dropdown",
    "counter",
    "marquee",
  ],
  Scroll: [
    "product-story",
    "horizontal-gallery",
    "reveal-on-scroll",
    "scroll-progress",
    "sticky-header",
  ],
  Text: ["headline-reveal", "typewriter", "scramble"],
  Layout: [
    "filtered-grid",
    "card-dialog",
    "tab-underline",
    "toast-stack",
    "page-transition",
  ],
  Gestures: ["bottom-sheet", "carousel", "sortable-list", "cursor-follower"],
  "Drawing and data": [
    "scrubber",
    "chart",
    "camera-move",
    "game-loop",
    "video",
  ],
};
