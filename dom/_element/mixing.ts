/** How the values of an element mix: by its channels, over the engine's own rules. */
import { joinKeyframes } from "@lissom/interpolate/internal";
import type { Mix, MixOptions, Values } from "@lissom/timeline/host";
import { Blend } from "../_css/blend.ts";
import { unitOf } from "../_css/keys.ts";
import { isAmount } from "../_css/pairing.ts";
import { toAmount } from "../_css/units.ts";
import { View } from "./view.ts";

function isText(value: unknown): boolean {
  return typeof value === "string" || Number.isFinite(value);
}

/** The engine gives a bare number the unit of the other end, so it must name its own. */
function withUnit(key: string, value: unknown): unknown {
  const isBare = isText(value) &&
    /^([-+]=)?[-+.\d]+(e-?\d+)?$/.test(`${value}`);
  return isBare && unitOf(key) ? value + unitOf(key) : value;
}

/** Maps an end, or each value among keyframes. A curve is left as it is. */
export function mapEnd(
  end: unknown,
  map: (value: unknown) => unknown,
): unknown {
  if (!Array.isArray(end) || "valueAt" in end) return map(end);
  return end.map((frame) =>
    frame?.value === undefined
      ? map(frame)
      : { ...frame, value: map(frame.value) }
  );
}

class ViewValues implements Values {
  readonly #view: View;
  readonly #base: Values;
  readonly ease: Values["ease"];
  readonly check: Values["check"];

  constructor(view: View, base: Values) {
    this.#view = view;
    this.#base = base;
    this.ease = base.ease;
    this.check = base.check;
  }

  relative(key: string, from: unknown, to: unknown): unknown {
    if (typeof to !== "string" || !/^[-+*/]=/.test(to)) return to;
    const base = this.#base;
    if (typeof from === "number" && !isNaN(+to.slice(2))) {
      return base.relative(key, from, to);
    }
    const start = withUnit(key, this.#view.channelOf(key).amountOf(from));
    const end = base.relative(key, start, withUnit(key, to));
    return toAmount(`${end}`, unitOf(key));
  }

  pair(key: string, from: unknown, to: unknown, options?: MixOptions): Mix {
    const channel = this.#view.channelOf(key);
    // The engine starts a missing text as empty, but an amount has a zero.
    const start = channel.pin(from === "" && isAmount(`${to}`) ? 0 : from);
    const end = to instanceof Blend ? channel.pin(to) : to;
    const own = (a: unknown, b: unknown): Mix =>
      typeof a === "number" && typeof b === "number"
        ? this.#base.pair(key, a, b, options)
        : this.#base.pair(key, withUnit(key, a), withUnit(key, b), options);
    const isPlain = typeof start === "number" && typeof end === "number";
    if (isPlain || options?.mix || !isText(start) || !isText(end)) {
      return own(start, end);
    }
    const insists =
      (options?.space ?? options?.hue ?? options?.round) !== undefined;
    const mix = channel.pair(start, end, own, insists);
    // Where a key has no usual unit, a number that is given takes the other end's.
    const exact = (value: unknown, t: number): unknown =>
      typeof value === "number" && /^(--|@|\.)/.test(key) &&
        !channel.owns(key, value)
        ? mix(t)
        : value;
    const [first, last] = [exact(start, 0), exact(end, 1)];
    return (t) => t === 0 ? first : t === 1 ? last : mix(t);
  }

  keyframes(
    key: string,
    list: readonly unknown[],
    options?: MixOptions,
    current?: unknown,
  ): Mix {
    if (!options?.mix) {
      return joinKeyframes(
        key,
        list,
        (from, to) =>
          this.pair(key, from, this.relative(key, from, to), options),
        (ease) => this.ease(ease, options?.eases),
        isText(current) ? current : 0,
      );
    }
    // A mixer may look beyond one segment, which only the engine can offer.
    const channel = this.#view.channelOf(key);
    let hasText = false;
    const pinned = mapEnd(list, (value) => {
      hasText ||= typeof value !== "number";
      return channel.pin(value);
    });
    const named = hasText
      ? mapEnd(pinned, (own) => withUnit(key, own))
      : pinned;
    return this.#base.keyframes(key, named as unknown[], options);
  }
}

export function valuesOf(target: object, base: Values): Values {
  return target instanceof View ? new ViewValues(target, base) : base;
}
