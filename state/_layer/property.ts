import { discrete } from "@lissom/interpolate";
import { interpolatorAt, isQuaternion } from "@lissom/interpolate/internal";
import type { Scheduler } from "@lissom/scheduler";
import {
  checkFunction,
  invalid,
  type OptionNames,
} from "@lissom/scheduler/internal";
import { animate, type Playback } from "@lissom/timeline";
import { type Arithmetic, arithmeticOf } from "./arithmetic.ts";
import { checkKind } from "../_check.ts";
import {
  ambient,
  paceOf,
  refine,
  refineChecked,
  type Setting,
} from "../_motion.ts";
import { checkMotion, LAYER_MOTION, LOOPING_MOTION } from "../_options.ts";
import {
  adopt,
  canMove,
  conform,
  copyData,
  isBranch,
  keysOf,
} from "../_shape.ts";
import type {
  BlendMode,
  LayerMotion,
  LayerProperty,
  ValueType,
} from "../layer_types.ts";
import type { Motion } from "../motion_types.ts";

const OPTIONS: OptionNames<LayerProperty<unknown>> = /* @__PURE__ */ Object
  .assign(
    { input: 1, output: 1, zero: 1, add: 1, subtract: 1, mix: 1 } as const,
    LAYER_MOTION,
  );

/** The animation that one assignment started. */
interface Transition {
  readonly progress: Playback<number>;
  readonly start: number;
  readonly to: unknown;
  readonly motion: Motion;
  /** The offset from the model or, without arithmetic, the value itself. */
  readonly valueAt: (progress: number) => unknown;
}

export function checkBlend(blend: unknown = "additive"): BlendMode {
  return blend === "additive" || blend === "absolute"
    ? blend
    : invalid("animate", "blend", '"additive" or "absolute"', blend, TypeError);
}

/** One property of a layer: its value, and the transitions towards that. */
export class Property {
  readonly key: string;
  readonly arithmetic: Arithmetic | undefined;
  /** Whether its shape is left unchecked: it never moves, or has its own type. */
  readonly opaque: boolean;
  /** The model's value. */
  value: unknown;
  /** The model's value, in the form that is animated. */
  #inner: unknown;
  #transitions: Transition[] = [];
  readonly #initial: unknown;
  readonly #type: ValueType<unknown>;
  readonly #motion: Setting;
  readonly #blend: BlendMode;

  constructor(
    key: string,
    value: unknown,
    motion: Setting,
    blend: BlendMode,
    own: Setting<LayerProperty<unknown>> | undefined,
  ) {
    this.key = key;
    const type = own || {};
    this.#type = type;
    const hasType = !!(type.input ?? type.add ?? type.mix);
    const refined = refineChecked(motion, own, LOOPING_MOTION);
    this.#motion = (hasType || canMove(value)) && refined;
    this.opaque = hasType || !this.#motion;
    this.#blend = checkBlend(type.blend ?? blend);
    for (const name of ["input", "output", "mix"] as const) {
      if (type[name] === undefined) continue;
      checkFunction("create layer", `overrides.${key}.${name}`, type[name]);
    }
    checkMotion("createLayer", own, OPTIONS);
    this.#initial = this.opaque
      ? copyData("create layer", value)
      : adopt("create layer", key, value);
    this.value = this.#initial;
    this.#inner = type.input ? type.input(this.value) : this.value;
    this.arithmetic = arithmeticOf(key, type, this.#inner);
  }

  get moving(): boolean {
    return this.#transitions.length > 0;
  }

  /** The value under the transitions, in the form that is animated. */
  get current(): unknown {
    const { arithmetic } = this;
    let value = this.#inner;
    let first = true;
    for (const { progress, valueAt, to, motion } of this.#transitions) {
      // What cannot be summed sets off from the older transitions, which move on.
      value = arithmetic
        ? arithmetic.add(value, valueAt(progress.value))
        : (first ? valueAt : this.#pair(value, to, motion))(progress.value);
      first = false;
    }
    return value;
  }

  /** What is shown for a value in the animated form. */
  present(inner: unknown): unknown {
    const { input, output } = this.#type;
    // There and back may not be exact, and rest is exactly the model.
    if (input && output && inner === this.#inner) return this.value;
    return output ? output(inner) : inner;
  }

  /** Checks a value that is being assigned, and returns the one to keep. */
  accept(value: unknown): unknown {
    const { key } = this;
    if (this.opaque) {
      checkKind("assign", key, this.#initial, value);
      return copyData("assign", value);
    }
    const kept = conform("assign", key, this.value, value);
    const needsUnit = typeof kept === "number" &&
      typeof this.value === "string";
    return needsUnit ? interpolatorAt(key, this.value, kept)(1) : kept;
  }

  /** Heads for a new value. If anything is refused, nothing changes. */
  assign(
    value: unknown,
    picked: Setting<LayerMotion> | undefined,
    scheduler: Scheduler,
  ): void {
    const { input } = this.#type;
    const to = input ? input(value) : value;
    if (typeof to === "number" && !Number.isFinite(to)) {
      invalid("assign", this.key, "a finite number as it is animated", to);
    }
    const motion = refine(
      refine(this.#motion, picked, LOOPING_MOTION),
      ambient.motion,
    );
    checkMotion("motionFor", picked, LAYER_MOTION);
    if (motion && to != null && this.#inner != null) {
      const blend = checkBlend((picked as LayerMotion)?.blend ?? this.#blend);
      this.#start(to, motion, blend, scheduler);
    } else this.halt();
    this.value = value;
    this.#inner = to;
  }

  /** Lets go of the transitions that have ended. */
  prune(): void {
    const transitions = this.#transitions;
    const last = transitions.findLastIndex(hasEnded);
    if (last < 0) return;
    // Without sums, a transition that has arrived hides all before it.
    if (!this.arithmetic) transitions.slice(0, last).forEach(cancel);
    this.#transitions = transitions.filter((one) => !hasEnded(one));
  }

  halt(): void {
    this.#transitions.splice(0).forEach(cancel);
  }

  #start(
    to: unknown,
    motion: Motion,
    blend: BlendMode,
    scheduler: Scheduler,
  ): void {
    const { arithmetic } = this;
    const replaces = blend === "absolute";
    if (replaces) this.#catchUp(scheduler.now());
    const from = replaces ? this.current : this.#inner;
    const valueAt = arithmetic
      ? this.#pair(arithmetic.subtract(from, to), arithmetic.zero(to), motion)
      : this.#pair(from, to, motion);
    const progress = animate(paceOf(motion, scheduler));
    if (replaces) this.halt();
    const start = scheduler.now();
    this.#transitions.push({ progress, start, to, motion, valueAt });
  }

  /** Without this, a value assigned just before each frame would never move. */
  #catchUp(now: number): void {
    for (const { progress, start } of this.#transitions) {
      progress.seek(now - start);
    }
  }

  #pair(
    from: unknown,
    to: unknown,
    { space, hue }: Motion,
  ): (t: number) => unknown {
    const mix = this.#type.mix ?? switchesIn(to);
    return interpolatorAt(this.key, from, to, { space, hue, mix });
  }
}

function hasEnded({ progress }: Transition): boolean {
  return progress.state !== "playing";
}

function cancel({ progress }: Transition): void {
  progress.cancel();
}

/** Mixers for the booleans and whole objects in a value, which have nothing between their ends. */
function switchesIn(value: unknown): object | undefined {
  if (!isBranch(value)) {
    const isWhole = typeof value === "object" && !(value instanceof Date);
    return typeof value === "boolean" || isWhole ? discrete : undefined;
  }
  if (isQuaternion(value)) return;
  return Object.fromEntries(
    keysOf(value).map((key) => [key, switchesIn(value[key])]),
  );
}
