import { invalid } from "@lissom/scheduler/internal";
import type { Timeline } from "@lissom/timeline";
import { Emitter, Queue } from "../_emitter.ts";
import { deepEqual } from "../_equal.ts";
import { createModel } from "./model.ts";
import { ambient, refineChecked } from "../_motion.ts";
import { Overlay } from "./overlay.ts";
import { checkBlend, Property } from "./property.ts";
import { keysOf, type Tree } from "../_shape.ts";
import {
  type PhasedScheduler,
  phasedSchedulerOf,
} from "../_phased_scheduler.ts";
import type { LayerAnimationOptions, LayerOptions } from "../layer_types.ts";

/** The class behind every `Layer`. */
export class LiveLayer {
  readonly model: Tree;
  readonly previous: Tree;
  readonly get = (): Tree => this.presentation;
  readonly #phased: PhasedScheduler;
  readonly #motionFor: LayerOptions<Tree>["motionFor"];
  readonly #emitter: Emitter<Tree>;
  readonly #values: Tree = {};
  readonly #properties: Property[];
  readonly #byKey: Record<string, Property> = {};
  #overlays: Map<string, Overlay> | undefined;
  #snapshot: Tree;
  #stale = true;
  /** The last snapshot that subscribers got. None if they are to get the next. */
  #sent: Tree | undefined;

  constructor(model: Tree, options: LayerOptions<Tree>) {
    const { overrides = {}, scheduler, motionFor } = options;
    const motion = refineChecked({}, options);
    const blend = checkBlend(options.blend);
    this.#phased = phasedSchedulerOf(scheduler);
    this.#motionFor = motionFor;
    this.#properties = keysOf(model).map((key) => {
      const own = Object.hasOwn(overrides, key) ? overrides[key] : undefined;
      const property = new Property(key, model[key], motion, blend, own);
      this.#values[key] = property.value;
      return this.#byKey[key] = property;
    });
    this.previous = { ...this.#values };
    this.#snapshot = { ...this.#values };
    this.model = createModel(
      () => this.#values,
      (key, value) => this.#assign(this.#byKey[key]!, value),
      (key) => this.#byKey[key]!.opaque,
    );
    this.#sent = this.presentation;
    this.#emitter = new Emitter(new Queue(this.#phased), this.get);
    Object.assign(this, this.#emitter.observable);
  }

  get presentation(): Tree {
    if (!this.#stale) return this.#snapshot;
    const old = this.#snapshot;
    const next: Tree = {};
    let changed = false;
    for (const property of this.#properties) {
      const value = next[property.key] = this.#present(property);
      changed ||= !Object.is(value, old[property.key]);
    }
    this.#stale = false;
    return changed ? this.#snapshot = next : old;
  }

  get animations(): ReadonlyMap<string, Timeline> {
    const open = [...this.#overlays ?? []].filter(([, { ended }]) => !ended);
    return new Map(open.map(([name, { timeline }]) => [name, timeline]));
  }

  add(
    name: string,
    build: (timeline: Timeline, target: never) => unknown,
    options: LayerAnimationOptions = {},
  ): Timeline {
    if (typeof name !== "string") {
      invalid("add", "name", "text", name, TypeError);
    }
    const overlay = new Overlay(this.#byKey, build, options, this.#phased);
    const { timeline } = overlay;
    const overlays = this.#overlays ??= new Map();
    const show = (): void => {
      // One that has ended comes back if it is played again.
      if (!overlay.ended && !overlays.has(name)) overlays.set(name, overlay);
      this.#wake();
    };
    this.remove(name);
    timeline.on("update", show);
    timeline.on("cancel", show);
    show();
    return options.autoplay === false || overlay.ended
      ? timeline
      : timeline.play();
  }

  remove(name: string): void {
    const overlay = this.#overlays?.get(name);
    this.#overlays?.delete(name);
    overlay?.timeline.cancel();
  }

  redraw(): void {
    this.#sent = undefined;
    this.#wake();
  }

  stop(): void {
    for (const name of [...this.#overlays?.keys() ?? []]) this.remove(name);
    for (const property of this.#properties) property.halt();
    this.#stale = true;
    this.#advance();
  }

  [Symbol.dispose](): void {
    this.stop();
  }

  #present(property: Property): unknown {
    let value = property.current;
    if (this.#overlays) {
      for (const overlay of this.#overlays.values()) {
        value = overlay.apply(property, value);
      }
    }
    return property.present(value);
  }

  #assign(property: Property, given: unknown): void {
    const { key, value: previous } = property;
    const value = property.accept(given);
    const same = deepEqual(value, previous);
    // The same value starts nothing, but a transaction can still ask for a jump.
    if (same && ambient.motion !== false) return;
    if (same) property.halt();
    else {
      const picked = this.#motionFor?.({
        key,
        value,
        previous,
        presentation: this.#present(property),
      });
      property.assign(value, picked, this.#phased);
      this.previous[key] = previous;
      this.#values[key] = value;
    }
    this.#wake();
  }

  #wake(): void {
    this.#stale = true;
    this.#phased.watch(this.#advance);
  }

  readonly #advance = (): void => {
    let moving = false;
    for (const property of this.#properties) {
      property.prune();
      moving ||= property.moving;
    }
    if (this.#overlays) {
      for (const [name, { ended, timeline }] of this.#overlays) {
        if (ended) this.#overlays.delete(name);
        moving ||= timeline.state === "playing";
      }
    }
    if (!moving) this.#phased.drop(this.#advance);
    this.#stale = true;
    if (this.#emitter.observed && this.presentation !== this.#sent) {
      this.#emitter.send(this.#sent = this.presentation);
    }
  };
}
