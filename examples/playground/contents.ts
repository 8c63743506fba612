/** The playground's pages, in order. */

export interface Page {
  /** The name of its three files in `pages/`. */
  name: string;
  /** Its name in the navigation. */
  label: string;
  heading: string;
  summary: string;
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
  label: "Easing",
  heading: "The shape of a move",
  summary: "Pick a curve or write your own, and take it away as code or CSS.",
}, {
  name: "spring",
  label: "Springs",
  heading: "Tune a spring",
  summary: "Its whole path is known before it starts, so the plot is exact.",
}, {
  name: "color",
  label: "Colour",
  heading: "Seven ways between two colours",
  summary: "The space that you mix in decides what lies in the middle.",
}, {
  name: "positions",
  label: "Positions",
  heading: "Say when",
  summary: "A short string places each step of a timeline. Edit one and watch.",
}, {
  name: "paths",
  label: "Paths",
  heading: "Follow a line, or become it",
  summary: "Travel along any SVG path, and morph one outline into another.",
}, {
  name: "scroll",
  label: "Scroll",
  heading: "The scrollbar is a playhead",
  summary: "Link any timeline to scrolling, and it plays both ways.",
}, {
  name: "list",
  label: "Lists",
  heading: "Enter, move and exit",
  summary: "Change the data and the rows follow, even halfway through a move.",
}, {
  name: "particles",
  label: "Particles",
  heading: "100,000 points, one tween",
  summary: "One typed array, with a delay for each point, drawn on a canvas.",
}];
