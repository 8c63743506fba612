/**
 * The offsets that make a box look as another did, and move as fast. An element
 * is seen at its box plus the offsets of every item from the outermost to itself.
 */
import { type Run, velocityOf } from "@lissom/timeline/host";
import { apply, type Matrix, unapply } from "../_css/ancestor_matrix.ts";
import type { Box, Boxes } from "./_boxes.ts";
import {
  AT_REST,
  layerOf,
  layers,
  OFFSET_KEYS,
  type Offsets,
  STAY_KEY,
} from "./_layer.ts";
import type { Step } from "./_play.ts";
import { createResize, partsOf, Scaling } from "./_size.ts";
import type { LayoutOptions } from "./types.ts";

/** A difference of fewer px is rounding. */
const HAIR = 0.05;

const snap = (offset: number): number => Math.abs(offset) > HAIR ? offset : 0;

/** Renders the present, which is later than the last frame. */
function catchUp(run: Run): void {
  // Reading the time wakes a run that the compositor is playing.
  if (run.playback.time < Infinity && run.playback.state === "playing") {
    run.suspend(run.nextEventTime(run.extent))();
  }
}

/** Brings recorded boxes up to date with the animations that are on them now. */
export function readMotion(boxes: Boxes): void {
  const runs = new Set<Run | undefined>([undefined]);
  for (const [element, box] of boxes) {
    const layer = layers.get(element);
    if (layer) {
      const run = layer.run?.root;
      if (!runs.has(run)) catchUp(run!);
      runs.add(run);
      const { outer, key, isItem } = box;
      // Its offsets are from the box that another change has given it since.
      if (layer.box && layer.box.serial > box.serial) {
        Object.assign(box, layer.box, { outer, key, isItem });
      }
      box.velocity = OFFSET_KEYS.map((key) =>
        run && velocityOf(layer.view, key, true)[0] || 0
      ) as Offsets;
    }
    box.offsets = layer?.offsets ?? AT_REST;
    box.ends = layer?.ends ?? AT_REST;
    const stays = layer?.values[STAY_KEY] ||
      box.outer?.isLeaving && boxes.has(box.outer.element);
    if (box.isLeaving && !stays) boxes.delete(element);
  }
}

type Field = "offsets" | "velocity" | "ends";

/** A field of a box and of those around it, added up in the viewport. */
function totalOf(box: Box | undefined, field: Field): [number, number] {
  if (!box) return [0, 0];
  const [x, y] = apply(box.matrix, box[field][0], box[field][1]);
  const [outerX, outerY] = totalOf(box.outer, field);
  return [x + outerX, y + outerY];
}

/** Sets the x and y of a field, so that their total in the viewport is as given. */
function setTotal(box: Box, field: Field, x: number, y: number): void {
  const [outerX, outerY] = totalOf(box.outer, field);
  const own = unapply(box.matrix, x - outerX, y - outerY);
  box[field] = [snap(own[0]), snap(own[1]), box[field][2], box[field][3]];
}

/** The offsets that add a width and a height, given in the px of another matrix. */
function sizeIn(
  { a, b, c, d }: Matrix,
  from: Matrix,
  [, , width, height]: Offsets,
  less: Pick<Box, "width" | "height"> = { width: 0, height: 0 },
): Offsets {
  const across = Math.hypot(from.a, from.b) / Math.hypot(a, b);
  const down = Math.hypot(from.c, from.d) / Math.hypot(c, d);
  return [
    0,
    0,
    across < Infinity ? snap(width * across - less.width) : 0,
    down < Infinity ? snap(height * down - less.height) : 0,
  ];
}

function isSized({ offsets, velocity, ends }: Box): boolean {
  return !!(offsets[2] || offsets[3] || velocity[2] || velocity[3] || ends[2] ||
    ends[3]);
}

/** Starts a box at the size of its source. True if that is shown as a real size. */
export function startSize(
  box: Box,
  source: Box | undefined,
  heir: Box | undefined,
  size: LayoutOptions["size"],
): boolean {
  if (!source) return false;
  const { matrix } = box;
  const mode = box.isItem && size;
  const [, , wider, taller] = source.offsets;
  box.velocity = sizeIn(matrix, source.matrix, source.velocity);
  box.offsets = mode
    ? sizeIn(matrix, source.matrix, [
      0,
      0,
      source.width + wider,
      source.height + taller,
    ], box)
    : sizeIn(matrix, source.matrix, source.offsets);
  if (mode && heir) {
    box.ends = sizeIn(
      matrix,
      heir.matrix,
      [0, 0, heir.width, heir.height],
      box,
    );
  }
  if (!isSized(box)) return false;
  const layer = layerOf(box.element);
  const isReal = mode ? mode === "layout" : !!layer.resize;
  layer.resize = isReal ? createResize(box.style) : undefined;
  return isReal;
}

/** Starts a box where its source is. One that leaves goes to its heir, or stays. */
export function startPlace(
  box: Box,
  source: Box | undefined,
  heir: Box | undefined,
  leaves: boolean,
): void {
  if (!source) return;
  const [x, y] = totalOf(source, "offsets");
  setTotal(box, "offsets", source.x - box.x + x, source.y - box.y + y);
  setTotal(box, "velocity", ...totalOf(source, "velocity"));
  if (heir) setTotal(box, "ends", heir.x - box.x, heir.y - box.y);
  else if (leaves) {
    box.ends = box.ends.map((end, i) =>
      i < 2 ? box.offsets[i]! - source.offsets[i]! + source.ends[i]! : end
    ) as Offsets;
  }
}

function differ(a: Offsets, b: Offsets): boolean {
  return a.some((offset, i) => snap(offset - b[i]!));
}

/** Readies the layer of a box. Gives a step, unless it is on its way there already. */
export function moveOf(
  box: Box,
  size: LayoutOptions["size"],
): Step | undefined {
  const { element, outer, offsets, velocity, ends } = box;
  const outerLayer = outer && isSized(outer)
    ? layerOf(outer.element)
    : undefined;
  const isInScale = !!outerLayer?.scaling;
  const isAtRest = !offsets.some(Boolean) && !ends.some(Boolean);
  if (isAtRest && !isInScale && !layers.has(element)) return;

  const layer = layerOf(element);
  const scales = isInScale || isSized(box) && !layer.resize;
  layer.box = box;
  layer.translate = partsOf(box.style.translate);
  layer.scaling = scales
    ? new Scaling(box, isInScale ? outer : undefined)
    : undefined;
  if (scales) layer.resize = undefined;
  // Those that are still inside it come next, and join again.
  for (const inner of size === "scale" ? layer.inner.splice(0) : []) {
    if (inner.scaling?.outer === layer) inner.scaling = undefined;
    inner.commit();
  }
  if (isInScale) outerLayer.inner.push(layer);
  layer.setScripted(scales || isSized(box));
  layer.commit();

  const { offsets: now, ends: oldEnds, values } = layer;
  const stay = +!!layer.leaver?.shown;
  const stayed = +!!values[STAY_KEY];
  if (!differ(offsets, now) && !differ(ends, oldEnds) && stay === stayed) {
    return;
  }
  const step: Required<Step> = {
    subject: layer,
    from: {},
    to: {},
    velocity: {},
  };
  const add = (key: string, from: number, to: number, speed: number): void => {
    step.from[key] = from;
    step.to[key] = to;
    step.velocity[key] = speed;
    // The engine takes this for the value that a revert goes back to.
    values[key] = 0;
  };
  OFFSET_KEYS.forEach((key, i) => {
    // Together, x and y make one animation on the compositor.
    if (i < 2 || offsets[i] || velocity[i] || ends[i] || now[i] || oldEnds[i]) {
      add(key, offsets[i]!, ends[i]!, velocity[i]!);
    }
  });
  if (stay || stayed) add(STAY_KEY, stay, 0, 0);
  layer.ends = ends;
  return step;
}
