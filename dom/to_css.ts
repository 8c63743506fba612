import {
  checkFunction,
  checkObject,
  invalid,
} from "@lissom/scheduler/internal";
import type { Playback } from "@lissom/timeline";
import { runOf } from "@lissom/timeline/host";
import { AttributeChannel } from "./_element/attribute_channel.ts";
import type { Channel } from "./_element/channel.ts";
import { confine, escapeName } from "./_css/css_text.ts";
import { effectsOf, valuesAt } from "./_compile/effects.ts";
import { round } from "./_compile/keyframes.ts";
import { syncOf } from "./_native/native_sync.ts";
import { type ChannelPlan, pagePlanOf } from "./_compile/plan.ts";
import { selectorOf } from "./_compile/selector.ts";
import { StyleChannel } from "./_element/style_channel.ts";
import { printAmount } from "./_css/units.ts";
import type { View } from "./_element/view.ts";

/** Options of {@linkcode toCss}. */
export interface CssOptions {
  /** The start of each `@keyframes` name. By default, one made from the rules. */
  name?: string | undefined;
  /** Gives the selector for an element, in place of the one that is worked out. */
  selector?: ((element: Element, index: number) => string) | undefined;
}

const ACTION = "export CSS";

/** Makes the function that writes a channel's text as a declaration. */
function declarer(channel: Channel): (text: string) => string {
  const { name } = channel;
  const isGeometry = channel instanceof AttributeChannel &&
    /^(c?[xy]|r[xy]?|d|width|height)$/.test(name);
  if (!isGeometry && !(channel instanceof StyleChannel)) {
    invalid(
      ACTION,
      "each property",
      "one that CSS can animate",
      name,
      TypeError,
    );
  }
  return (text) => {
    if (isGeometry) {
      text = name === "d"
        ? `path("${text.replace(/\s+/g, " ")}")`
        : printAmount(text, "px");
    }
    return `${escapeName(name)}: ${confine(name, text)};`;
  };
}

function checkStarts(
  channel: Channel,
  { view, properties }: ChannelPlan,
): void {
  for (const [key, { writers }] of properties) {
    const isKnown = view.element || channel.fallback(key) !== undefined;
    if (isKnown || writers[0]!.selfContained) continue;
    const name = `the start and end of ${channel.name} on "${view.selector}"`;
    invalid(ACTION, name, "given where there is no document", undefined);
  }
}

/** A short name that differs between sheets, so that they can share a page. */
function hashOf(texts: Iterable<string>): string {
  let hash = 0;
  for (const text of texts) {
    for (let i = 0; i < text.length; i++) {
      hash = Math.imul(hash, 31) + text.charCodeAt(i) | 0;
    }
  }
  return (hash >>> 0).toString(36);
}

/**
 * Compiles a timeline or a tween to a style sheet that plays it with no script.
 * Callbacks, and targets that are not elements, are left out. Without a document,
 * selectors are taken as they are and start values must be given.
 *
 * @example
 * ```ts
 * import { timeline, toCss } from "@lissom/dom";
 * import { assert } from "@std/assert";
 *
 * const intro = timeline()
 *   .to(".logo", { opacity: [0, 1] }, { duration: 200 })
 *   .to(".logo", { scale: [0.5, 1] }, { spring: true }, "<");
 * assert(toCss(intro, { name: "intro" }).startsWith("@keyframes intro-0 {"));
 * ```
 */
export function toCss(playback: Playback, options: CssOptions = {}): string {
  const run = runOf(ACTION, playback);
  checkObject(ACTION, "options", options);
  const { name, selector } = options;
  if (name !== undefined && (typeof name !== "string" || !name)) {
    invalid(ACTION, "name", "some text", name, TypeError);
  }
  if (selector !== undefined) checkFunction(ACTION, "selector", selector);
  if (run.root !== run) invalid(ACTION, "playback", "in no timeline", playback);
  if (!playback.speed) invalid(ACTION, "speed", "greater than 0", 0);

  /** The number of each distinct body of keyframes. */
  const bodies = new Map<string, number>();
  const rules = new Map<View, { uses: [number, string][]; ends: string[] }>();
  const ms = (time: number): string => `${round(time / playback.speed, 4)}ms`;
  for (const [channel, plan] of pagePlanOf(run, true).channels) {
    checkStarts(channel, plan);
    const declare = declarer(channel);
    const effects = effectsOf(channel, plan) ?? invalid(
      ACTION,
      "each property",
      "one with a single endless rhythm and at most 20,000 keyframes",
      channel.name,
      RangeError,
    );
    const rule = rules.get(plan.view) ?? { uses: [], ends: [] };
    rules.set(plan.view, rule);
    for (const { frames, duration, delay, iterations, fill } of effects) {
      const body = frames.map(({ offset, value, easing }) =>
        `  ${round(offset * 100, 8)}% { ${declare(value)}${
          easing === "linear" ? "" : ` animation-timing-function: ${easing};`
        } }\n`
      ).join("");
      if (!bodies.has(body)) bodies.set(body, bodies.size);
      const count = iterations < Infinity ? iterations : "infinite";
      rule.uses.push([
        bodies.get(body)!,
        `${ms(duration)} linear ${ms(delay)} ${count} ${fill}`,
      ]);
    }
    rule.ends.push(
      declare(
        channel.print({
          ...channel.values,
          ...valuesAt(plan, playback.duration),
        }),
      ),
    );
  }

  const prefix = escapeName(name ?? `lissom-${hashOf(bodies.keys())}`);
  let moving = [...bodies].map(([body, index]) =>
    `@keyframes ${prefix}-${index} {\n${body}}\n`
  ).join("");
  let still = "";
  [...rules].forEach(([view, { uses, ends }], index) => {
    const head = confine(
      "selector",
      `${
        selector && view.element
          ? selector(view.element, index)
          : selectorOf(view)
      }`,
    );
    const list = uses.map(([index, timing]) => `${prefix}-${index} ${timing}`);
    moving += `${head} { animation: ${list.join(", ")}; }\n`;
    still += `${head} { animation: none; ${ends.join(" ")} }\n`;
  });
  const { reducedMotion = "user" } = syncOf(run)?.settings ?? {};
  return reducedMotion === "always" || !still
    ? still
    : reducedMotion === "never"
    ? moving
    : `${moving}@media (prefers-reduced-motion: reduce) {\n${
      still.replace(/^(?=.)/gm, "  ")
    }}\n`;
}
