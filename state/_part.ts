import type { Mixer } from "@lissom/interpolate";
import { checkFunction } from "@lissom/scheduler/internal";
import { checkKey, checkRecord } from "./_check.ts";
import type { Leg } from "./_leg.ts";
import { refineChecked, type Setting } from "./_motion.ts";
import { isBranch, keysOf, pathTo, rebuild, type Tree } from "./_shape.ts";
import type { BranchMotion } from "./motion_types.ts";

export type PartOptions = Setting<
  Omit<BranchMotion<unknown>, "overrides"> & { overrides?: object | undefined }
>;

/** A node of a followed state: a leaf that moves, or a branch of parts. */
export class Part {
  readonly parent: Part | undefined;
  readonly path: string;
  readonly motion: Setting;
  readonly initial: unknown;
  readonly mix: Mixer<unknown> | undefined;
  readonly children: Map<string, Part> | undefined;
  /** Where the engine writes a leaf's value. */
  value: unknown;
  /** Where a leaf is going. */
  target: unknown;
  leg: Leg | undefined;
  /** How many of a branch's children have started and not yet ended. */
  awake = 0;
  #snapshot: unknown;
  #stale = false;

  constructor(value: unknown, options?: PartOptions, parent?: Part, key = "") {
    const { mix, overrides = {} } = options || {};
    this.parent = parent;
    this.path = pathTo(parent?.path ?? "", key);
    this.motion = refineChecked(parent?.motion ?? {}, options);
    this.mix = mix;
    this.initial =
      this.value =
      this.target =
      this.#snapshot =
        value;
    if (mix !== undefined) checkFunction("follow", "mix", mix);

    const branch = !mix && isBranch(value) ? value : undefined;
    checkRecord("follow", "overrides", overrides);
    for (const key of Object.keys(overrides)) {
      const name = `the overrides${this.path && ` of ${this.path}`}`;
      checkKey("follow", name, branch ?? {}, key);
    }
    const own = new Map<string, PartOptions>(Object.entries(overrides));
    this.children = branch && new Map(
      keysOf(branch).map((key) => [
        key,
        new Part(branch[key], own.get(key), this, key),
      ]),
    );
  }

  /** Its value, never altered. Branches that have not changed keep theirs. */
  get snapshot(): unknown {
    if (this.#stale) this.#snapshot = this.#gather((part) => part.snapshot);
    this.#stale = false;
    return this.#snapshot;
  }

  /** Takes a leaf's value into the snapshots. */
  show(): void {
    if (this.value === this.#snapshot) return;
    this.#snapshot = this.value;
    for (let part = this.parent; part && !part.#stale; part = part.parent) {
      part.#stale = true;
    }
  }

  /** A value of its shape, with what `read` says of each leaf. */
  map(read: (leaf: Part) => unknown): unknown {
    return this.children ? this.#gather((part) => part.map(read)) : read(this);
  }

  /** The part at a dotted path. */
  find(path: string): Part | undefined {
    if (path === this.path) return this;
    for (const child of this.children?.values() ?? []) {
      const found = path.startsWith(child.path) && child.find(path);
      if (found) return found;
    }
  }

  #gather(read: (child: Part) => unknown): Tree {
    return rebuild(this.value as Tree, (key) => read(this.children!.get(key)!));
  }
}
