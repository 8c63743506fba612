import { interpolatorAt } from "@lissom/interpolate/internal";
import type { Scheduler } from "@lissom/scheduler";
import { deepEqual } from "../_equal.ts";
import { createLeafTween, type LeafTween } from "./leaf_tween.ts";
import { ambient, refine, type Setting } from "../_motion.ts";
import { type NodeOptions, StateNode } from "./state_node.ts";
import {
  adopt,
  canMove,
  checkBranch,
  conform,
  isBranch,
  keysOf,
  partsOf,
  type Tree,
} from "../_shape.ts";

/** A leaf's new destination, and the way there unless it jumps. */
export interface Move {
  leaf: StateNode;
  to: unknown;
  tween: LeafTween | undefined;
}

/** Nested state on its way to a destination, with a tween for each moving leaf. */
export class Mover {
  readonly root: StateNode;
  readonly #scheduler: Scheduler;
  /** The parts that have started and not ended. A branch precedes its parts. */
  readonly #awake = new Set<StateNode>();

  constructor(initial: unknown, options: NodeOptions, scheduler: Scheduler) {
    this.root = new StateNode(adopt("follow", "", initial), options);
    this.#scheduler = scheduler;
  }

  get moving(): boolean {
    return this.#awake.size > 0;
  }

  /** Works out the moves that a patch asks for, or throws. Nothing changes. */
  plan(patch: unknown, motion?: Setting): Move[] {
    const moves: Move[] = [];
    const visit = (node: StateNode, patch: unknown): void => {
      if (patch === undefined) return;
      if (node.children) {
        checkBranch("follow", node.path, node.value as Tree, patch);
        for (const key of keysOf(patch)) {
          visit(node.children.get(key)!, patch[key]);
        }
      } else {
        const setting = refine(refine(node.motion, ambient.motion), motion);
        const move = this.#planLeaf(node, patch, setting);
        if (move) moves.push(move);
      }
    };
    visit(this.root, patch);
    return moves;
  }

  /** Makes the moves, and returns the parts that start, outermost first. */
  commit(moves: Move[]): StateNode[] {
    const started: StateNode[] = [];
    const wake = (node: StateNode | undefined): void => {
      if (!node || this.#awake.has(node)) return;
      wake(node.parent);
      if (node.parent) node.parent.awake++;
      this.#awake.add(node);
      started.push(node);
    };
    for (const { leaf, to, tween } of moves) {
      if (tween) tween.play();
      else {
        leaf.tween?.cancel();
        leaf.value = to;
        leaf.show();
      }
      leaf.tween = tween;
      leaf.target = to;
      wake(leaf);
    }
    return started;
  }

  /** Takes in a frame, and returns the parts that ended, innermost first. */
  advance(): StateNode[] {
    return [...this.#awake].reverse().filter((node) => {
      if (node.tween) {
        node.show();
        const { state } = node.tween;
        if (state === "playing") return false;
        if (state !== "finished") node.target = node.value;
        node.tween = undefined;
      }
      if (node.awake) return false;
      if (node.parent) node.parent.awake--;
      return this.#awake.delete(node);
    });
  }

  /** Cancels every tween. They end at the next `advance`. */
  halt(): void {
    for (const node of this.#awake) node.tween?.cancel();
  }

  #planLeaf(
    leaf: StateNode,
    patch: unknown,
    motion: Setting,
  ): Move | undefined {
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
    const isSame = movable && isBranch(to)
      ? deepEqual(partsOf(to), partsOf(target as Tree))
      : deepEqual(to, target);
    if (isSame && (animated || !leaf.tween)) return;
    const tween = animated &&
      createLeafTween(leaf, to, motion, this.#scheduler);
    return { leaf, to, tween: tween || undefined };
  }
}
