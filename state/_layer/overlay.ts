import type { Scheduler } from "@lissom/scheduler";
import { checkFunction, invalid } from "@lissom/scheduler/internal";
import { type Timeline, timeline } from "@lissom/timeline";
import { checkRecord } from "../_check.ts";
import { checkBlend, type Property } from "./property.ts";
import { checkKey, isBranch, rebuild, type Tree } from "../_shape.ts";
import type { LayerAnimationOptions } from "../layer_types.ts";

/** A named animation: a timeline on a stand-in, laid over a layer's values. */
export class Overlay {
  readonly timeline: Timeline;
  readonly #additive: boolean;
  readonly #holds: boolean;
  /** The offsets or values of just those properties that the timeline moves. */
  readonly #values: Tree = Object.create(null);

  constructor(
    properties: Record<string, Property>,
    build: (timeline: Timeline, target: never) => unknown,
    options: LayerAnimationOptions,
    scheduler: Scheduler,
  ) {
    checkFunction("add", "build", build);
    checkRecord("add", "options", options);
    const { blend, hold = false, ...timing } = options;
    if (typeof hold !== "boolean") {
      invalid("add", "hold", "a boolean", hold, TypeError);
    }
    this.#additive = checkBlend(blend) === "additive";
    this.#holds = hold;
    this.timeline = timeline({ ...timing, scheduler, autoplay: false });
    // A tween reads each property that it is given, which is how we learn of it.
    const target = new Proxy(this.#values, {
      get: (values, key) => {
        if (typeof key === "symbol") return;
        checkKey("add", "", properties, key);
        return values[key] ??= this.#startOf(properties[key]!);
      },
    });
    build(this.timeline, target as never);
  }

  /** Whether it no longer has any effect. */
  get ended(): boolean {
    const { state } = this.timeline;
    return state === "finished"
      ? !this.#holds
      : !/^(idle|playing|paused)$/.test(state);
  }

  /** A property's value with this animation on it. */
  apply({ key, arithmetic }: Property, below: unknown): unknown {
    const own = this.#values[key];
    if (own === undefined || this.ended) return below;
    return this.#additive ? arithmetic!.add(below, own) : detach(own);
  }

  #startOf({ key, arithmetic, current }: Property): unknown {
    if (!this.#additive) return detach(current);
    return arithmetic
      ? detach(arithmetic.zero(current))
      : invalid("add", "blend", `"absolute" for ${key}`, "additive", TypeError);
  }
}

/** Tweens write in place, so they share no object with the layer. */
function detach(value: unknown): unknown {
  return isBranch(value) ? rebuild(value, (key) => detach(value[key])) : value;
}
