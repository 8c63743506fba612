/** The scene behind `linkScroll`. */
import type { SpringOptions } from "@lissom/spring";
import { refresh } from "@lissom/timeline";
import type { Run } from "@lissom/timeline/host";
import { pagePlanOf } from "../_compile/plan.ts";
import { flush } from "../_frame/queue.ts";
import { syncOf } from "../_native/native_sync.ts";
import { createMarkers } from "./_markers.ts";
import {
  measurePassage,
  type Passage,
  type PassageSettings,
  progressOf,
} from "./_passage.ts";
import { createPin } from "./_pin.ts";
import { playheadOf } from "./_playhead.ts";
import { createSmoother } from "./_smooth.ts";
import { snapTo } from "./_snap.ts";
import {
  isCrowded,
  measure,
  remeasure,
  type Scene,
  soon,
  update,
  watch,
} from "./_watch.ts";

export interface LinkFeatures {
  pinned: Element | undefined;
  spring: SpringOptions | undefined;
  snaps: ((progress: number) => number[]) | undefined;
  markers: boolean | undefined;
}

/** The properties by which a playback changes the size of a box. */
const RESIZES = /width|height|size|padding|spacing/;

/**
 * A native animation costs more to make than a few frames of script, and a little
 * in every frame after. Among many, it pays only near the view, and while that
 * scrolls, though not in a fling.
 */
function isWorthRiding({ port, start, end }: Passage, rides: boolean): boolean {
  if (!isCrowded()) return true;
  const away = Math.max(start - port.seen, port.seen - end);
  return rides
    ? away < 2 * port.view
    : away < port.view && port.step > 0 && port.step * 8 < end - start;
}

/** Has scrolling move a run. Returns the functions that end each part of that. */
export function startLinkScene(
  run: Run,
  settings: PassageSettings,
  { pinned, spring, snaps, markers }: LinkFeatures,
): (undefined | (() => void))[] {
  const subject = settings.target ?? settings.container ?? document.body;
  const sync = syncOf(run);
  const playhead = playheadOf(run, !!pinned);
  const pin = pinned && createPin(pinned, settings);
  const lines = markers ? createMarkers(subject.ownerDocument) : undefined;
  const smoother = spring &&
    createSmoother(spring, run.scheduler, (progress) => {
      playhead.show(progress);
      flush();
    });
  /** Whether the target's own box is all that the passage is made from. */
  const isPlain = !!settings.target && !pin && !snaps &&
    settings.edges.every((edge) => typeof edge !== "function");
  let passage: Passage | undefined;
  /** The size of the view when the playback last read the page. */
  let viewSize: string | undefined;
  /** What was last shown. None has the next update show it again. */
  let progress: number | undefined;
  let isReduced = playhead.isReduced();
  /** The passage that native properties ride. */
  let ridden: Passage | undefined;

  // The engine is handed functions for all of an element's props.
  const isComputed = (): boolean =>
    sync ? !!sync.settings.computed : run.computed;

  const scene: Scene = {
    boxes() {
      const boxes = [subject, pinned ?? subject];
      const computed = isComputed();
      scene.resizes = [];
      scene.isShallow = isPlain && !computed;
      for (const { name, element } of pagePlanOf(run, true).channels.keys()) {
        if (RESIZES.test(name)) scene.resizes.push(element!);
        // Function values mostly measure what they move, as a track's `scrollWidth`.
        if (computed) boxes.push(element!);
      }
      return boxes;
    },
    prepare() {
      if (!passage) return;
      passage.port.measure();
      const size = `${passage.port.view} ${passage.port.across}`;
      if (!isComputed() && size === viewSize) return;
      // Transforms that were put at rest would be taken for their own starts.
      if (isReduced && run.live) run.playback.seek(run.playback.time);
      refresh(run.playback);
    },
    pin: pin?.steps,
    measure() {
      const wasHidden = !passage && progress !== undefined;
      passage = pin ? pin.measure() : measurePassage(settings);
      // What was read while it was hidden is read again.
      if (wasHidden && passage) soon(remeasure);
      viewSize = wasHidden
        ? ""
        : `${passage?.port.view} ${passage?.port.across}`;
    },
    update(act, offsetOf) {
      pin?.update(act, offsetOf);
      const offset = passage ? offsetOf(passage.port) : 0;
      if (lines) act(0, lines.place(passage, offset));
      const rides = passage && !smoother && isWorthRiding(passage, !!ridden);
      if (ridden !== (rides ? passage : undefined)) {
        ridden = rides ? passage : undefined;
        act(Infinity, () => {
          // A new native animation shows nothing until its first frame. Styles do.
          flush();
          playhead.ride(ridden);
        });
      }
      const due = passage ? progressOf(passage, offset) : 0;
      if (due === progress) return;
      // Of links that share a property, the one that scrolling met last has it.
      const { start = 0, end = 0 } = passage ?? {};
      act(due <= 0 ? -start : due >= 1 ? end : Number.MAX_VALUE, () => {
        const isSmooth = smoother && progress !== undefined && !isReduced;
        progress = due;
        if (isSmooth) return smoother.follow(due);
        smoother?.rest(due);
        playhead.show(due);
      });
    },
  };

  if (pin) {
    measure([scene]);
    passage = undefined;
  }
  return [
    watch(scene),
    run.watch((why) => {
      const isFlipped = why === "pace" && isReduced !== playhead.isReduced();
      if (isFlipped) isReduced = !isReduced;
      else if (why !== "structure" && why !== "timing") return;
      // A refresh keeps the progress, but not the rest of the transforms.
      if (why === "timing" && !isReduced) return;
      progress = undefined;
      soon(why === "timing" ? update : remeasure);
    }),
    snaps &&
    snapTo(snaps, () => isReduced ? undefined : passage, subject),
    smoother?.rest,
    playhead.release,
    pin?.remove,
    lines?.remove,
  ];
}
