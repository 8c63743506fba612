/** Each job runs in a process or page of its own, once per library and round. */
import * as calls from "./call_scenes.ts";
import { movingElements } from "./elements.ts";
import { creation, frames } from "./measure.ts";
import * as scenes from "./scenes.ts";
import type { Job } from "./types.ts";

export const jobs = {
  points1k: frames("points", scenes.points, 1000, { memory: true }),
  points10k: frames("points", scenes.points, 10_000, { memory: true }),
  points100k: frames("points", scenes.points, 100_000),
  createPoints: creation("points", scenes.points, 10_000),
  watched: frames("watched", scenes.watched, 10_000),
  staggered: frames("staggered", calls.staggered, 5000, { memory: true }),
  staggeredWider: frames(
    "staggered",
    (count) => calls.staggered(count, true),
    5000,
    { memory: true },
  ),
  children: frames("children", calls.children, 5000, { memory: true }),
  nested: frames("nested", calls.nested, 5000, { memory: true }),
  followers: frames("followers", calls.followers("followers"), 500),
  followersInPlace: frames(
    "followersInPlace",
    calls.followers("followersInPlace"),
    5000,
    { memory: true },
  ),
  mixed: frames("numbers", scenes.mixed, 10_000),
  springs: frames("springs", scenes.springs, 10_000),
  colors: frames("colors", scenes.colors, 10_000),
  transforms: frames("transforms", scenes.transforms, 10_000),
  buffer: frames("buffer", scenes.buffer, 1_000_000),
  sequence1k: frames("sequence", scenes.sequence, 1000),
  sequence10k: frames("sequence", scenes.sequence, 10_000),
  build1k: creation("sequence", scenes.sequence, 1000),
  build10k: creation("sequence", scenes.sequence, 10_000),
  oneLayer: frames("layers", scenes.layers(1000), 1000),
  layers: frames("layers", scenes.layers(1), 1000),
  createOneLayer: creation("layers", scenes.layers(1000), 1000),
  createLayers: creation("layers", scenes.layers(1), 1000),
  elements: movingElements("elements", 1000),
  scriptedElements: movingElements("scriptedElements", 1000),
} satisfies Record<string, Job>;

export type JobName = keyof typeof jobs;
