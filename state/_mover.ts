import { interpolatorAt } from "@lissom/interpolate/internal";
import type { Scheduler } from "@lissom/scheduler";
import { deepEqual } from "./_equal.ts";
import { Leg } from "./_leg.ts";
import { ambient, refine, type Setting } from "./_motion.ts";
import { Part, type PartOptions } from "./_part.ts";
import { adopt, canMove, checkBranch, conform, type Tree } from "./_shape.ts";

/** A leaf's new destination, and the way there unless it jumps. */
export interface Move {
  leaf: Part;
  to: unknown;
  leg: Leg | undefined;
}

/** Nested state on its way to a destination, with a tween for each moving leaf. */
export class Mover {
  readonly root: Part;
  readonly #scheduler: Scheduler;
  /** The parts that have started and not ended. A branch precedes its parts. */
  readonly #awake = new Set<Part>();

  constructor(initial: unknown, options: PartOptions, scheduler: Scheduler) {
    this.root = new Part(adopt("follow", "", initial), options);
    this.#scheduler = scheduler;
  }

  get moving(): boolean {
    return this.#awake.size > 0;
  }

  /** Works out the moves that a patch asks for, or throws. Nothing changes. */
  plan(patch: unknown, motion?: Setting): Move[] {
    const moves: Move[] = [];
    const visit = (part: Part, patch: unknown): void => {
      if (patch === undefined) return;
      if (part.children) {
        checkBranch("follow", part.path, part.value as Tree, patch);
        for (const key of Object.keys(patch)) {
          visit(part.children.get(key)!, patch[key]);
        }
      } else {
        const setting = refine(refine(part.motion, ambient.motion), motion);
        const move = this.#planLeaf(part, patch, setting);
        if (move) moves.push(move);
      }
    };
    visit(this.root, patch);
    return moves;
  }

  /** Makes the moves, and returns the parts that start, outermost first. */
  commit(moves: Move[]): Part[] {
    const started: Part[] = [];
    const wake = (part: Part | undefined): void => {
      if (!part || this.#awake.has(part)) return;
      wake(part.parent);
      if (part.parent) part.parent.awake++;
      this.#awake.add(part);
      started.push(part);
    };
    for (const { leaf, to, leg } of moves) {
      if (leg) leg.start(leaf.leg);
      else {
        leaf.leg?.playback.cancel();
        leaf.value = to;
        leaf.show();
      }
      leaf.leg = leg;
      leaf.target = to;
      wake(leaf);
    }
    return started;
  }

  /** Takes in a frame, and returns the parts that ended, innermost first. */
  advance(): Part[] {
    return [...this.#awake].reverse().filter((part) => {
      if (part.leg) {
        part.show();
        const { state } = part.leg.playback;
        if (state === "playing") return false;
        if (state !== "finished") part.target = part.value;
        part.leg = undefined;
      }
      if (part.awake) return false;
      if (part.parent) part.parent.awake--;
      return this.#awake.delete(part);
    });
  }

  /** Cancels every leg. They end at the next `advance`. */
  halt(): void {
    for (const part of this.#awake) part.leg?.playback.cancel();
  }

  #planLeaf(leaf: Part, patch: unknown, motion: Setting): Move | undefined {
    const { path, initial, target, value, mix } = leaf;
    const movable = canMove(initial);
    // What cannot move is only carried along, and keeps the kind that it had.
    let to = conform("follow", path, movable ? target : initial, patch, true);
    const isText = typeof initial === "string";
    const animated = (movable || !!mix) && motion;
    if (isText && !mix && (animated || typeof to === "number")) {
      // This names the path in its errors, and gives a bare number its unit.
      const end = interpolatorAt(path, value, to)(1);
      if (typeof to === "number") to = end;
    }
    // Saying the same again does not start the way afresh.
    if (deepEqual(to, target) && (animated || !leaf.leg)) return;
    const leg = animated && new Leg(leaf, to, motion, this.#scheduler);
    return { leaf, to, leg: leg || undefined };
  }
}
