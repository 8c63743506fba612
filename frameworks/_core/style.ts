import { createScope, type ElementProps, getValue } from "@lissom/dom";
import type { Scheduler } from "@lissom/scheduler";
import type { Running, StyleMotion } from "./types.ts";

type Values = Record<string, unknown>;

export interface RunningStyle extends Running {
  /** Sends the properties that differ from the last call. */
  send(props: ElementProps, motion?: StyleMotion): void;
}

/** What each element had before it followed anything, which outlasts a remount. */
const originals = new WeakMap<Element, Values>();

/** Follows by tweens, which take over with their velocity and may be composited. */
export function startStyle(
  element: Element,
  first: ElementProps,
  scheduler: Scheduler | undefined,
): RunningStyle {
  const scope = createScope({ scheduler });
  const original = originals.get(element) ?? {};
  originals.set(element, original);
  let sent: Values = {};
  const style: RunningStyle = {
    send(props, motion) {
      const changes: Values = {};
      const texts: Values = {};
      for (const name in { ...sent, ...props }) {
        const given = (props as Values)[name];
        // As text, since lists of keyframes and `attr` are new in each render.
        if (given != null) texts[name] = JSON.stringify(given) ?? given;
        if (texts[name] === sent[name]) continue;
        if (name !== "attr") original[name] ??= getValue(element, name);
        const end = given ?? original[name];
        if (end !== undefined) changes[name] = end;
      }
      sent = texts;
      if (!Object.keys(changes).length) return;
      if (motion === false) {
        scope.set(element, changes as ElementProps<Element>);
      } else {scope.tween(
          element,
          changes as ElementProps<Element>,
          motion as object,
        );}
    },
    // Not reverted, as the element may stay in sight for an exit.
    stop: () => scope.cancel(),
  };
  style.send(first, false);
  return style;
}
