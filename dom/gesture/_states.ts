/** Hover and press as layers over an element at rest. Each property shows its topmost. */
import {
  checkObject,
  checkOptions,
  type OptionNames,
} from "@lissom/scheduler/internal";
import type { Playback } from "@lissom/timeline";
import { withDefaults } from "@lissom/timeline/host";
import { keysOf } from "../_css/keys.ts";
import { attach, type Cleanups } from "./_attach.ts";
import { checkTiming, play } from "./_play.ts";
import { type Stack, stackOf } from "./_stack.ts";
import type { GestureHandler, GestureTiming } from "./types.ts";

/** A state covers those of a lower rank. Rest has 0. */
const RANKS = { hover: 1, press: 2 };

const OPTIONS: OptionNames<GestureTiming> = {
  duration: 1,
  delay: 1,
  ease: 1,
  spring: 1,
  native: 1,
  scope: 1,
  scheduler: 1,
  reducedMotion: 1,
};

const DEFAULTS = { duration: 200, ease: "cubicOut" };

type Props = Record<string, unknown>;

/** Begins a state, and returns the function that ends it. */
type Enter = (event: Event) => unknown;

function timingOf(
  { duration, delay, ease, spring, native, scope }: GestureTiming,
): object {
  const defaults = withDefaults(scope?.defaults ?? {}, DEFAULTS);
  return withDefaults({ duration, delay, ease, spring, native }, defaults);
}

/** A state that tweens an element to props, and back to the state below. */
function tweenState(
  cleanups: Cleanups,
  element: Element,
  props: () => Props,
  rank: number,
  settings: GestureTiming,
): Enter {
  const timing = timingOf(settings);
  const { attr, ...styles } = props();
  const attributes = Object.keys(attr ?? {}).map((name) => `@${name}`);
  const keys = [...Object.keys(styles), ...attributes]
    .flatMap((name) => keysOf(name, element));
  let last: Playback | undefined;
  cleanups.push(() => last?.state === "playing" && last.finish());

  function showTops(stacks: Stack[]): void {
    if (!stacks.length) return;
    const ends = Object.fromEntries(stacks.map(({ key, top }) => [key, top]));
    const onComplete = (): void => stacks.forEach((stack) => stack.settle());
    last = play(element, ends, { ...timing, onComplete }, settings);
  }

  return () => {
    const stacks = keys.map((key) => stackOf(element, key));
    last = play(element, props(), timing, settings);
    for (const stack of stacks) stack.add(rank);
    showTops(stacks.filter((stack) => stack.rank > rank));
    return () => {
      const shown = stacks.filter((stack) =>
        stack.rank === rank && !stack.isLost
      );
      for (const stack of stacks) stack.remove(rank);
      showTops(shown);
    };
  };
}

/** Props for one of several targets, with each function of the target called. */
function propsFor(
  props: object,
  element: Element,
  index: number,
  count: number,
): Props {
  return Object.fromEntries(
    Object.entries(props).map(([key, end]) => [
      key,
      typeof end === "function" ? end(index, element, count) : end,
    ]),
  );
}

/** Makes the function that begins a state, given an event, and ends it, given none. */
function switchFor(enter: Enter): (event?: Event) => void {
  let isOn = false;
  let leave: unknown;
  return (event) => {
    if (isOn === !!event) return;
    isOn = !!event;
    if (event) leave = enter(event);
    // It may have been stopped by the very function that began it.
    if (isOn) return;
    const last = leave;
    leave = undefined;
    if (typeof last === "function") last();
  };
}

/** Sets a state up on targets. `watch` turns it on and off. */
export function attachState(
  name: keyof typeof RANKS,
  targets: unknown,
  effect: object,
  timing: GestureTiming,
  watch: (
    cleanups: Cleanups,
    element: HTMLElement,
    turn: (event?: Event) => void,
  ) => void,
): () => void {
  checkObject(name, "props", effect);
  checkObject(name, "options", timing);
  checkOptions(name, timing, OPTIONS, {
    easing: "ease",
    transition: "duration, ease or spring",
  });
  checkTiming(timingOf(timing), timing);
  return attach(name, targets, timing.scope, (cleanups, element, ...place) => {
    const enter: Enter = typeof effect === "function"
      ? (event) => (effect as GestureHandler)(element, event)
      : tweenState(
        cleanups,
        element,
        () => propsFor(effect, element, ...place),
        RANKS[name],
        timing,
      );
    const turn = switchFor(enter);
    cleanups.push(turn);
    watch(cleanups, element, turn);
  });
}
