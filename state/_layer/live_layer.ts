import { invalid } from "@lissom/scheduler/internal";
import type { Timeline } from "@lissom/timeline";
import { checkRecord } from "../_check.ts";
import { Emitter, Queue } from "../_emitter.ts";
import { deepEqual } from "../_equal.ts";
import { ambient, refineChecked, type Setting } from "../_motion.ts";
import { LOOPING_MOTION } from "../_options.ts";
import {
  type PhasedScheduler,
  phasedSchedulerOf,
} from "../_phased_scheduler.ts";
import { checkKey, keysOf, type Tree } from "../_shape.ts";
import type {
  BlendMode,
  LayerAnimationOptions,
  LayerOptions,
} from "../layer_types.ts";
import { createModel } from "./model.ts";
import { Overlay } from "./overlay.ts";
import { checkBlend, Property } from "./property.ts";

/**
 * The class behind every `Layer`. Its public members go through arrow functions,
 * because a proxy such as Vue's `reactive` has no `#private` fields.
 */
export class LiveLayer {
  readonly model: Tree;
  readonly previous: Tree = {};
  readonly #scheduler: PhasedScheduler;
  readonly #motion: Setting;
  readonly #blend: BlendMode;
  readonly #motionFor: LayerOptions<Tree>["motionFor"];
  readonly #emitter: Emitter<Tree>;
  readonly #values: Tree = {};
  readonly #properties: Property[] = [];
  readonly #byKey: Record<string, Property> = {};
  #overlays: Map<string, Overlay> | undefined;
  /** None if the next is to be new whatever its values. */
  #snapshot: Tree | undefined;
  #stale = true;
  /** The last snapshot that subscribers got. None if they are to get the next. */
  #sent: Tree | undefined;

  constructor(model: Tree, options: LayerOptions<Tree>) {
    this.#motion = refineChecked({}, options, LOOPING_MOTION);
    this.#blend = checkBlend(options.blend);
    this.#scheduler = phasedSchedulerOf(options.scheduler);
    this.#motionFor = options.motionFor;
    this.#define("create layer", model, options.overrides);
    this.model = createModel(
      () => this.#values,
      (key, value) => this.#assign(this.#byKey[key]!, value),
      (key) => this.#byKey[key]!.opaque,
    );
    this.#sent = this.get();
    this.#emitter = new Emitter(new Queue(this.#scheduler), this.get);
    Object.assign(this, this.#emitter.observable);
  }

  get presentation(): Tree {
    return this.get();
  }

  get animations(): ReadonlyMap<string, Timeline> {
    return this.listAnimations();
  }

  readonly get = (): Tree => {
    const last = this.#snapshot;
    if (last && !this.#stale) return last;
    const next: Tree = {};
    let changed = !last;
    for (const property of this.#properties) {
      const value = this.#present(property);
      next[property.key] = value;
      changed ||= !Object.is(value, last![property.key]);
    }
    this.#stale = false;
    return this.#snapshot = changed ? next : last!;
  };

  readonly listAnimations = (): Map<string, Timeline> => {
    const open = [...this.#overlays ?? []].filter(([, { ended }]) => !ended);
    return new Map(open.map(([name, { timeline }]) => [name, timeline]));
  };

  readonly extend = (
    properties: Tree,
    overrides?: LayerOptions<Tree>["overrides"],
  ): this => {
    this.#define("extend layer", properties, overrides);
    this.#wake();
    return this;
  };

  readonly add = (
    name: string,
    build: (timeline: Timeline, target: never) => unknown,
    options: LayerAnimationOptions = {},
  ): Timeline => {
    if (typeof name !== "string") {
      invalid("add", "name", "text", name, TypeError);
    }
    const overlay = new Overlay(this.#byKey, build, options, this.#scheduler);
    const { timeline } = overlay;
    this.#overlays ??= new Map();
    const overlays = this.#overlays;
    const show = (): void => {
      // One that has ended comes back if it is played again.
      if (!overlay.ended && !overlays.has(name)) overlays.set(name, overlay);
      this.#wake();
    };
    this.remove(name);
    timeline.on("update", show);
    timeline.on("cancel", show);
    show();
    // `build` may have cancelled it, or played it to its end.
    const isOver = overlay.ended || timeline.state === "finished";
    return options.autoplay === false || isOver ? timeline : timeline.play();
  };

  readonly remove = (name: string): void => {
    const overlay = this.#overlays?.get(name);
    if (!overlay) return;
    this.#overlays!.delete(name);
    overlay.timeline.cancel();
    // One that holds its end has finished, so cancelling it tells nobody.
    this.#wake();
  };

  readonly redraw = (): void => {
    this.#sent = undefined;
    this.#wake();
  };

  readonly stop = (): void => {
    for (const name of [...this.#overlays?.keys() ?? []]) this.remove(name);
    for (const property of this.#properties) property.halt();
    this.#stale = true;
    this.#advance();
  };

  [Symbol.dispose](): void {
    this.stop();
  }

  /** Adds properties. If any is refused, none is added. */
  #define(
    action: string,
    model: Tree,
    overrides: LayerOptions<Tree>["overrides"] = {},
  ): void {
    checkRecord(action, "model", model);
    checkRecord(action, "overrides", overrides);
    for (const key of Object.keys(overrides)) {
      checkKey(action, "overrides", model, key);
    }
    const added = keysOf(model).map((key) => {
      if (Object.hasOwn(this.#byKey, key)) {
        invalid(action, "each key", "new to the layer", key, TypeError);
      }
      const own = Object.hasOwn(overrides, key) ? overrides[key] : undefined;
      return new Property(key, model[key], this.#motion, this.#blend, own);
    });
    this.#snapshot = undefined;
    for (const property of added) {
      const { key, value } = property;
      this.#properties.push(property);
      this.#byKey[key] = property;
      this.#values[key] = value;
      this.previous[key] = value;
    }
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
      property.assign(value, picked, this.#scheduler);
      this.previous[key] = previous;
      this.#values[key] = value;
    }
    this.#wake();
  }

  #wake(): void {
    this.#stale = true;
    this.#scheduler.watch(this.#advance);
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
    if (!moving) this.#scheduler.drop(this.#advance);
    this.#stale = true;
    if (this.#emitter.observed && this.presentation !== this.#sent) {
      this.#sent = this.presentation;
      this.#emitter.send(this.#sent);
    }
  };
}
