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
    imports: "Which import",
  },
}, {
  title: "The basics",
  pages: {
    tweens: "Tweens",
    timeline: "Timelines",
    timing: "Timing",
    easing: "Easing",
    spring: "Springs",
    playback: "Playback",
    events: "Events and promises",
    scopes: "Scopes and breakpoints",
    "reduced-motion": "Reduced motion",
  },
}, {
  title: "Guides for pages",
  pages: {
    dom: "Elements",
    scroll: "Scroll",
    text: "Text",
    layout: "Layout",
    gestures: "Gestures",
    svg: "SVG",
    "page-css": "Beside your style sheets",
    native: "Web Animations",
    "css-export": "Export to CSS",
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
  title: "Guides for canvas and video",
  pages: {
    values: "Animating a value",
    buffers: "Typed arrays",
    paths: "Paths",
    color: "Colour",
    interpolate: "Interpolation",
    "css-text": "Mixing CSS text",
    scheduler: "Clocks and game loops",
    video: "Video",
    lite: "Numbers only",
  },
}, {
  title: "Guides for state",
  pages: {
    state: "Following state",
    layers: "Layers",
    "keyed-sets": "Lists that enter and exit",
    stores: "Stores",
    persistence: "Persistence",
    observables: "Observables",
  },
}, {
  title: "Testing and debugging",
  pages: {
    testing: "Testing",
    inspector: "Inspector",
    errors: "Errors and warnings",
  },
}, {
  title: "Recipes",
  pages: { recipes: "All recipes" },
}, {
  title: "Coming from other libraries",
  pages: {
    migrating: "At a glance",
    "from-gsap": "GSAP",
    "from-motion": "Motion",
    "from-anime": "anime.js and tween.js",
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
