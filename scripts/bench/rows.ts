/**
 * The rows of the results, and Lissom's goal in each.
 *
 * To add a row: give `Library` in types.ts a method for the work, write it in
 * libraries/ for each library that can do it, describe and check the work in
 * scenes.ts, name a job in jobs.ts, and list it here.
 */
import type { JobName } from "./jobs.ts";

/** The medians that a goal is judged on; `NaN` for one that was not run. */
export interface Figures {
  lissom: number;
  /** The lowest among the peers. */
  peer: number;
  hand: number;
  /** Lissom's, in the row that this one is compared with. */
  base: number;
}

export interface Goal {
  text: string;
  /** The figure that the goal is about. */
  figure(figures: Figures): number;
  /** Puts the figure into words. */
  describe(figure: string): string;
  isMet(figure: number): boolean;
  /** The row that gives `base`. Selecting this row selects that one too. */
  base?: string;
}

export interface Row {
  title: string;
  job: JobName;
  /** Which of the job's samples it shows. */
  metric: string;
  unit: "ms" | "B" | "";
  goal?: Goal;
}

function ahead(factor: number): Goal {
  return {
    text: factor === 1 ? "ahead of every peer" : `${factor}x ahead`,
    figure: ({ lissom, peer }) => peer / lissom,
    describe: (figure) => `the best peer costs ${figure}x as much`,
    isMet: (figure) => figure >= factor,
  };
}

/** At most `limit` times the row `base`, per item if it has `times` fewer. */
function scales(base: string, limit: number, times = 1): Goal {
  return {
    text: `within ${limit}x`,
    figure: ({ lissom, base }) => lissom / base / times,
    describe: (figure) =>
      `${figure}x the cost${times > 1 ? " per item" : ""} at the smaller size`,
    isMet: (figure) => figure <= limit,
    base,
  };
}

/** At most three times the row `base`, which has its values in one layer. */
function asOneLayer(base: string): Goal {
  return {
    ...scales(base, 3),
    describe: (figure) => `${figure}x the cost of one layer`,
  };
}

function frame(title: string, job: JobName, goal?: Goal): Row {
  return { title, job, metric: "frame", unit: "ms", goal };
}

function creation(title: string, job: JobName, goal?: Goal): Row {
  return { title, job, metric: "creation", unit: "ms", goal };
}

/** A job of 5,000 targets. The smallest object, a boxed number, takes 12 bytes. */
function garbage(title: string, job: JobName): Row {
  const goal: Goal = {
    text: "none",
    figure: ({ lissom }) => lissom / 5000,
    describe: (figure) => `${figure} B per target`,
    isMet: (figure) => figure < 1,
  };
  return { title, job, metric: "garbage", unit: "B", goal };
}

export const rows: Record<string, Row> = {
  frame: frame("Frame, 10,000 tweens", "points10k", ahead(3)),
  mixed: frame("Frame, 10,000 tweens of mixed shapes", "mixed", ahead(1.5)),
  watched: frame("Frame, 10,000 tweens with callbacks", "watched", ahead(1)),
  staggered: frame(
    "Frame, one staggered tween of 5,000 targets",
    "staggered",
    ahead(3),
  ),
  "staggered-wider": frame(
    "The same, on targets with a key that the props lack",
    "staggeredWider",
    ahead(3),
  ),
  children: frame(
    "Frame, timeline with 5,000 children at once",
    "children",
    ahead(3),
  ),
  nested: frame("Frame, 5,000 tweens of nested props", "nested", ahead(3)),
  retarget: frame("Frame, 500 objects given new ends", "followers", ahead(1.5)),
  "garbage-staggered": garbage("Garbage per frame, staggered", "staggered"),
  "garbage-staggered-wider": garbage(
    "The same, on targets with a key that the props lack",
    "staggeredWider",
  ),
  "garbage-children": garbage("Garbage per frame, timeline", "children"),
  "garbage-nested": garbage("Garbage per frame, nested props", "nested"),
  "garbage-retarget": garbage(
    "Garbage per frame, 5,000 objects given new ends",
    "followersInPlace",
  ),
  create: creation("Creating 10,000 tweens", "createPoints", ahead(1)),
  "create-first": {
    title: "Creating 10,000 tweens, the first time",
    job: "createPoints",
    metric: "first",
    unit: "ms",
  },
  heap: {
    title: "Heap per tween",
    job: "points10k",
    metric: "heap",
    unit: "B",
    goal: ahead(1),
  },
  "garbage-1k": {
    title: "Garbage per frame, 1,000 tweens",
    job: "points1k",
    metric: "garbage",
    unit: "B",
  },
  garbage: {
    title: "Garbage per frame, 10,000 tweens",
    job: "points10k",
    metric: "garbage",
    unit: "B",
    goal: {
      text: "none",
      figure: ({ lissom, base }) => Math.max(lissom - base, 0) / 9000,
      describe: (figure) => `${figure} B per added tween`,
      // The smallest object, a boxed number, takes 12 bytes.
      isMet: (figure) => figure < 0.1,
      base: "garbage-1k",
    },
  },
  collections: {
    title: "Collections in 100 frames, 10,000 tweens",
    job: "points10k",
    metric: "collections",
    unit: "",
    goal: {
      text: "none in the p99",
      figure: ({ lissom }) => lissom,
      describe: (figure) => `in ${figure}% of frames`,
      isMet: (figure) => figure < 1,
    },
  },
  springs: frame("Frame, 10,000 springs", "springs", ahead(1)),
  colors: frame("Frame, 10,000 colours", "colors", ahead(1)),
  transforms: frame("Frame, 10,000 transform strings", "transforms", ahead(1)),
  buffer: frame("Frame, 1,000,000 floats in a buffer", "buffer", {
    text: "within 1.5x",
    figure: ({ lissom, hand }) => lissom / hand,
    describe: (figure) => `${figure}x the hand-written loop`,
    isMet: (figure) => figure <= 1.5,
  }),
  "sequence-1k": frame("Frame, timeline of 1,000 children", "sequence1k"),
  sequence: frame(
    "Frame, timeline of 10,000 children",
    "sequence10k",
    scales("sequence-1k", 2),
  ),
  "build-1k": creation("Building a timeline of 1,000", "build1k"),
  // Per child, n log n makes this 1.33 and n squared makes it 10.
  build: creation(
    "Building a timeline of 10,000",
    "build10k",
    scales("build-1k", 2, 10),
  ),
  layer: frame("Frame, one layer of 1,000 values", "oneLayer"),
  layers: frame(
    "Frame, 1,000 layers of one value",
    "layers",
    asOneLayer("layer"),
  ),
  "create-layer": creation(
    "Creating and assigning one layer of 1,000 values",
    "createOneLayer",
  ),
  "create-layers": creation(
    "Creating and assigning 1,000 layers of one value",
    "createLayers",
    asOneLayer("create-layer"),
  ),
  "100k": frame("Frame, 100,000 tweens", "points100k", scales("frame", 2, 10)),
  elements: frame(
    "Main thread per frame, 1,000 elements",
    "elements",
    ahead(1),
  ),
  "elements-scripted": frame(
    "The same without Web Animations",
    "scriptedElements",
    ahead(1),
  ),
};
