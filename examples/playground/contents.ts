/** The playground's pages, in order. */

export interface Page {
  /** The name of its three files in `pages/`. */
  name: string;
  /** Its name in the navigation. */
  label: string;
  heading: string;
  summary: string;
  /** The page of `docs/` that explains it. */
  guide?: string;
}

export const HOME: Page = {
  name: "index",
  label: "Playground",
  heading: "An animation is a function of time.",
  summary:
    "So you can hold it, drag it and run it backwards, and it is right wherever you let go. Try the ruler below.",
};

export const TOPICS: readonly Page[] = [{
  name: "easing",
  guide: "easing",
  label: "Easing",
  heading: "The shape of a move",
  summary: "Pick a curve or write your own, and take it away as code or CSS.",
}, {
  name: "spring",
  guide: "spring",
  label: "Springs",
  heading: "Tune a spring",
  summary: "Its whole path is known before it starts, so the plot is exact.",
}, {
  name: "color",
  guide: "color",
  label: "Colour",
  heading: "Seven ways between two colours",
  summary: "The space that you mix in decides what lies in the middle.",
}, {
  name: "positions",
  guide: "timeline",
  label: "Positions",
  heading: "Say when",
  summary: "A short string places each step of a timeline. Edit one and watch.",
}, {
  name: "paths",
  guide: "paths",
  label: "Paths",
  heading: "Follow a line, or become it",
  summary: "Travel along any SVG path, and morph one outline into another.",
}, {
  name: "scroll",
  guide: "scroll",
  label: "Scroll",
  heading: "The scrollbar is a playhead",
  summary: "Link any timeline to scrolling, and it plays both ways.",
}, {
  name: "text",
  guide: "text",
  label: "Text",
  heading: "Take a sentence apart",
  summary:
    "Split, type and scramble text, and it still looks and reads as it did.",
}, {
  name: "layout",
  guide: "layout",
  label: "Layout",
  heading: "Change the page, and it follows",
  summary: "Whatever a change moves glides to its new place.",
}, {
  name: "gestures",
  guide: "gestures",
  label: "Gestures",
  heading: "Throw it, and catch it",
  summary: "Drag by pointer or by keyboard, with bounds, snapping and inertia.",
}, {
  name: "list",
  guide: "state",
  label: "Lists",
  heading: "Enter, move and exit",
  summary: "Change the data and the rows follow, even halfway through a move.",
}, {
  name: "particles",
  guide: "timeline",
  label: "Particles",
  heading: "100,000 points, one tween",
  summary: "One typed array, with a delay for each point, drawn on a canvas.",
}];
