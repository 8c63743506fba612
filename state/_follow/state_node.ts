import { type Mixer, slerp } from "@lissom/interpolate";
import { isQuaternion } from "@lissom/interpolate/internal";
import { checkFunction } from "@lissom/scheduler/internal";
import { checkRecord } from "../_check.ts";
import type { LeafTween } from "./leaf_tween.ts";
import { refineChecked, type Setting } from "../_motion.ts";
import {
  checkKey,
  isBranch,
  keysOf,
  pathTo,
  rebuild,
  type Tree,
} from "../_shape.ts";
import type { BranchMotion } from "../motion_types.ts";

export type NodeOptions = Setting<
  Omit<BranchMotion<unknown>, "overrides"> & { overrides?: object | undefined }
>;

/** A quaternion moves as one value, since its parts alone would leave the sphere. */
function mixerFor(value: unknown): Mixer<unknown> | undefined {
  return isQuaternion(value) ? slerp as Mixer<unknown> : undefined;
}

/** A node of a followed state: a leaf that moves, or a branch of parts. */
export class StateNode {
  readonly parent: StateNode | undefined;
  readonly path: string;
  readonly motion: Setting;
  readonly initial: unknown;
  readonly mix: Mixer<unknown> | undefined;
  readonly children: Map<string, StateNode> | undefined;
  /** Where the engine writes a leaf's value. */
  value: unknown;
  /** Where a leaf is going. */
  target: unknown;
  tween: LeafTween | undefined;
  /** How many of a branch's children have started and not yet ended. */
  awake = 0;
  #snapshot: unknown;
  #stale = false;

  constructor(
    value: unknown,
    options?: NodeOptions,
    parent?: StateNode,
    key = "",
  ) {
    const { mix = mixerFor(value), overrides = {} } = options || {};
    this.parent = parent;
    this.path = pathTo(parent?.path ?? "", key);
    this.motion = refineChecked(parent?.motion ?? {}, options);
    this.mix = mix;
    this.initial = value;
    this.value = value;
    this.target = value;
    this.#snapshot = value;
    if (mix !== undefined) checkFunction("follow", "mix", mix);

    const branch = !mix && isBranch(value) ? value : undefined;
    checkRecord("follow", "overrides", overrides);
    for (const key of Object.keys(overrides)) {
      const name = `the overrides${this.path && ` of ${this.path}`}`;
      checkKey("follow", name, branch ?? {}, key);
    }
    const own = new Map<string, NodeOptions>(Object.entries(overrides));
    this.children = branch && new Map(
      keysOf(branch).map((key) => [
        key,
        new StateNode(branch[key], own.get(key), this, key),
      ]),
    );
  }

  /** Its value, never altered. Branches that have not changed keep theirs. */
  get snapshot(): unknown {
    if (this.#stale) this.#snapshot = this.#gather((node) => node.snapshot);
    this.#stale = false;
    return this.#snapshot;
  }

  /** Takes a leaf's value into the snapshots. */
  show(): void {
    if (this.value === this.#snapshot) return;
    this.#snapshot = this.value;
    for (let node = this.parent; node && !node.#stale; node = node.parent) {
      node.#stale = true;
    }
  }

  /** A value of its shape, with what `read` says of each leaf. */
  map(read: (leaf: StateNode) => unknown): unknown {
    return this.children ? this.#gather((node) => node.map(read)) : read(this);
  }

  /** The part at a dotted path. */
  find(path: string): StateNode | undefined {
    if (path === this.path) return this;
    for (const child of this.children?.values() ?? []) {
      const found = path.startsWith(child.path) && child.find(path);
      if (found) return found;
    }
  }

  #gather(read: (child: StateNode) => unknown): Tree {
    return rebuild(this.value as Tree, (key) => read(this.children!.get(key)!));
  }
}
