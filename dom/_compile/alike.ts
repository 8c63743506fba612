/** Compiles once for channels that do the same at different times, as in a stagger. */
import type { Easing } from "@lissom/easing";
import type { Channel } from "../_element/channel.ts";
import { type Effect, effectsOf, valuesAt } from "./effects.ts";
import { round } from "./keyframes.ts";
import type { ChannelPlan } from "./plan.ts";

export type Compile = typeof effectsOf;

/**
 * When a channel starts, and all else that decides its keyframes. That is known
 * only where each key is a number that goes its way once.
 */
function shapeOf(
  channel: Channel,
  plan: ChannelPlan,
  eases: (Easing | undefined)[],
): [start: number, shape: string] | undefined {
  let first: number | undefined;
  let shape = channel.name;
  for (const [key, { writers, valueAt }] of plan.properties) {
    const { start, end, ease, loop, straight } = writers[0]!;
    if (writers[1] || !straight || loop.repeat || loop.reversed) return;
    first ??= start;
    if (!eases.includes(ease)) eases.push(ease);
    const times = `${round(start - first, 6)} ${round(end - first, 6)}`;
    const ends = `${valueAt(start - 1)} ${valueAt(end + 1)}`;
    shape += ` ${key} ${times} ${ends} ${eases.indexOf(ease)}`;
  }
  // The parts that it does not animate are in its keyframes too.
  const rest = channel.print({ ...channel.values, ...valuesAt(plan, first!) });
  return [first!, shape + rest];
}

/** Makes an `effectsOf` whose results share their frames wherever they can. */
export function sharingFrames(): Compile {
  const eases: (Easing | undefined)[] = [];
  const compiled = new Map<string, [start: number, Effect[] | undefined]>();
  return (channel, plan) => {
    const [start, shape] = shapeOf(channel, plan, eases) ?? [];
    if (!shape) return effectsOf(channel, plan);
    if (!compiled.has(shape)) {
      compiled.set(shape, [start!, effectsOf(channel, plan)]);
    }
    const [first, effects] = compiled.get(shape)!;
    return effects?.map((effect) => ({
      ...effect,
      delay: effect.delay - first + start!,
    }));
  };
}
