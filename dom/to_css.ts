import {
  checkFunction,
  checkObject,
  checkOptions,
  invalid,
} from "@lissom/scheduler/internal";
import type { Playback } from "@lissom/timeline";
import { runOf } from "@lissom/timeline/host";
import { AttributeChannel } from "./_element/attribute_channel.ts";
import type { Channel } from "./_element/channel.ts";
import { confine, escapeName } from "./_css/css_text.ts";
import { effectsOf, valuesAt } from "./_compile/effects.ts";
import { type Frame, round } from "./_compile/keyframes.ts";
import { MOVES, restTimeOf } from "./_compile/rest.ts";
import { scrollRulesOf, spread } from "./_compile/scroll_css.ts";
import { scrollLinks } from "./_compile/scroll_link.ts";
import { syncOf } from "./_native/native_sync.ts";
import { type ChannelPlan, pagePlanOf } from "./_compile/plan.ts";
import { selectorOf } from "./_compile/selector.ts";
import { StyleChannel } from "./_element/style_channel.ts";
import { TransformChannel } from "./_element/transform_channel.ts";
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

/** What a sheet says of one element. */
interface Rule {
  /** The number of some keyframes, their timing, and whether they move it. */
  uses: [body: number, timing: string, moves: boolean][];
  /** The declarations that show it at rest, and those of them that move it. */
  rests: string[];
  moves: string[];
  /** What must hold for its transform to show, moving or not. */
  always: string;
}

const SCROLL_DRIVEN = "(animation-timeline: view())";
const REDUCED = "@media (prefers-reduced-motion: reduce)";

function nest(condition: string, rules: string): string {
  return rules && `${condition} {\n${rules.replace(/^(?=.)/gm, "  ")}}\n`;
}

function printFrames(
  frames: Frame[],
  declare: (text: string) => string,
): string {
  return frames.map(({ offset, value, easing }) =>
    `  ${round(offset * 100, 8)}% { ${declare(value)}${
      easing === "linear" ? "" : ` animation-timing-function: ${easing};`
    } }\n`
  ).join("");
}

/**
 * Compiles a timeline or a tween to a style sheet that plays it with no script.
 * Callbacks, and targets that are not elements, are left out. Without a document,
 * selectors are taken as they are and start values must be given. A playback that
 * is linked to scrolling becomes a scroll-driven animation.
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
  checkOptions("toCss", options, { name: 1, selector: 1 });
  const { name, selector } = options;
  if (name !== undefined && (typeof name !== "string" || !name)) {
    invalid(ACTION, "name", "some text", name, TypeError);
  }
  if (selector !== undefined) checkFunction(ACTION, "selector", selector);
  if (run.root !== run) invalid(ACTION, "playback", "in no timeline", playback);
  if (!playback.speed) invalid(ACTION, "speed", "greater than 0", 0);

  const { reducedMotion = "user" } = syncOf(run)?.settings ?? {};
  const link = scrollLinks.get(run);
  /** The number of each distinct body of keyframes. */
  const bodies = new Map<string, number>();
  const rules = new Map<View, Rule>();
  const ms = (time: number): string => `${round(time / playback.speed, 4)}ms`;
  const page = pagePlanOf(run, true);
  for (const [channel, plan] of page.channels) {
    checkStarts(channel, plan);
    const declare = declarer(channel);
    const effects = effectsOf(channel, plan) ?? invalid(
      ACTION,
      "each property",
      "one with a single endless rhythm and at most 20,000 keyframes",
      channel.name,
      RangeError,
    );
    const rule = rules.get(plan.view) ??
      { uses: [], rests: [], moves: [], always: "" };
    rules.set(plan.view, rule);
    if (channel instanceof TransformChannel) {
      for (const [name, text] of channel.companions) {
        rule.always += ` ${name}: ${text};`;
      }
    }
    const moves = MOVES.test(channel.name);
    const use = (frames: Frame[], timing: string): void => {
      const body = printFrames(frames, declare);
      if (!bodies.has(body)) bodies.set(body, bodies.size);
      rule.uses.push([bodies.get(body)!, timing, moves]);
    };
    if (link) use(spread(effects, run.extent || 1), "linear both");
    else {
      for (const { frames, duration, delay, iterations, fill } of effects) {
        const count = iterations < Infinity ? iterations : "infinite";
        use(frames, `${ms(duration)} linear ${ms(delay)} ${count} ${fill}`);
      }
    }
    const restTime = link && reducedMotion !== "always"
      ? restTimeOf(page, plan, run.extent)
      : playback.duration;
    const rest = declare(
      channel.print({ ...channel.values, ...valuesAt(plan, restTime) }),
    );
    rule.rests.push(rest);
    if (moves) rule.moves.push(rest);
  }

  const prefix = escapeName(name ?? `lissom-${hashOf(bodies.keys())}`);
  const keyframes = [...bodies].map(([body, index]) =>
    `@keyframes ${prefix}-${index} {\n${body}}\n`
  ).join("");
  const heads = [...rules.keys()].map((view, index) =>
    confine(
      "selector",
      `${
        selector && view.element
          ? selector(view.element, index)
          : selectorOf(view)
      }`,
    )
  );
  const print = (bodyOf: (rule: Rule) => string): string =>
    [...rules.values()].map((rule, index) => {
      const body = bodyOf(rule);
      return body && `${heads[index]} { ${body}${rule.always} }\n`;
    }).join("");
  const animate = ({ uses }: Rule): string =>
    `animation: ${
      uses.map(([body, timing]) => `${prefix}-${body} ${timing}`).join(", ")
    };`;
  const still = print(({ rests }) => `animation: none; ${rests.join(" ")}`);
  if (reducedMotion === "always" || !still) return still;
  const heeds = reducedMotion !== "never";
  if (!link) {
    return keyframes + print(animate) + (heeds ? nest(REDUCED, still) : "");
  }

  const scroll = scrollRulesOf(link, heads, (key) => `lissom-${hashOf([key])}`);
  const unmoved = print(({ uses, moves }) => {
    const names = uses.flatMap(([body, , moves]) =>
      moves ? [] : `${prefix}-${body}`
    );
    return moves.length
      ? `animation-name: ${names.join(", ") || "none"}; ${moves.join(" ")}`
      : "";
  });
  const driven = scroll.rules +
    print((rule) => `${animate(rule)} ${scroll.declarations}`) +
    (heeds ? nest(REDUCED, unmoved) : "");
  return keyframes + nest(`@supports ${SCROLL_DRIVEN}`, driven) +
    nest(`@supports not ${SCROLL_DRIVEN}`, still);
}
