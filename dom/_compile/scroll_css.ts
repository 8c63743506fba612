/** Spells a scroll link as a scroll-driven animation in CSS. */
import { invalid } from "@lissom/scheduler/internal";
import { confine } from "../_css/css_text.ts";
import {
  chainOf,
  isScrollContainer,
  pageOf,
  scrollerOf,
} from "../_css/layout_box.ts";
import { viewOf } from "../_element/view.ts";
import type { Effect } from "./effects.ts";
import { type Frame, round } from "./keyframes.ts";
import type { Edge, ScrollLink } from "./scroll_link.ts";
import { selectorOf } from "./selector.ts";

const ACTION = "export CSS";
const MOST_FRAMES = 20_000;
/** Keyframes at one offset would merge, so a jump takes this share of the whole. */
const JUMP = 1e-7;

function refuse(name: string, requirement: string, value: unknown): never {
  return invalid(ACTION, name, requirement, value, TypeError);
}

/**
 * Lays effects out as one set of keyframes over a playback's whole length. On a
 * scroll timeline, CSS would stretch each of them to fill the range.
 */
export function spread(effects: Effect[], length: number): Frame[] {
  const all: Frame[] = [];
  for (const { frames, delay, duration, iterations } of effects) {
    const passes = Math.min(iterations, (length - delay) / duration);
    if (passes * frames.length > MOST_FRAMES) {
      refuse("repeat", "within 20,000 keyframes of a scroll link", iterations);
    }
    for (let pass = 0; pass < passes; pass++) {
      for (const frame of frames) {
        if (pass + frame.offset > iterations + JUMP) break;
        const offset = (delay + (pass + frame.offset) * duration) / length;
        if (offset < 0 || offset > 1 + JUMP) continue;
        const least = (all.at(-1)?.offset ?? -1) + JUMP;
        all.push({ ...frame, offset: Math.min(Math.max(offset, least), 1) });
      }
    }
  }
  const first = all[0] ?? { ...effects[0]!.frames[0]!, offset: 1 };
  const last = all.at(-1) ?? first;
  return [
    ...first.offset > 0 ? [{ ...first, offset: 0, easing: "linear" }] : [],
    ...all.length ? all : [first],
    ...last.offset < 1 ? [{ ...last, offset: 1 }] : [],
  ];
}

/** An edge as a point of `animation-range`. `unit` is 1% of the view, if CSS has that. */
function pointOf(
  name: string,
  { from, target, view, px }: Edge,
  hasTarget: boolean,
  unit: string | undefined,
): string {
  if (hasTarget && from === "origin") {
    refuse(name, "relative to the target", px);
  }
  // Each named range runs along the target, as it crosses one side of the view.
  const [range, views] = !hasTarget
    ? ["", target + view]
    : view
    ? ["entry-crossing ", view + 1]
    : ["exit-crossing ", 0];
  if (views && !unit) {
    refuse(
      name,
      "at a side of the view, or px from one, in a container",
      views,
    );
  }
  const terms = [`${round(target * 100, 4)}%`];
  if (views) terms.push(`${round(views * 100, 4)}${unit}`);
  if (px) terms.push(`${px}px`);
  return range + (terms[1] ? `calc(${terms.join(" + ")})` : terms[0]);
}

function rangeOf(link: ScrollLink, isPage: boolean): string {
  const { target, range, start, axis } = link;
  let { end } = link;
  if (end?.from === "start") {
    if (target && !start && /contain|exit/.test(range)) {
      refuse("start", "given with an end that counts from it", undefined);
    }
    const base = start ??
      { from: "target", target: 0, view: target ? -1 : 0, px: 0 };
    end = { ...base, view: base.view + end.view, px: base.px + end.px };
  }
  const unit = !isPage ? undefined : axis === "x" ? "vw" : "vh";
  const named = target ? `${range} ` : "";
  return [
    start ? pointOf("start", start, !!target, unit) : `${named}0%`,
    end ? pointOf("end", end, !!target, unit) : `${named}100%`,
  ].join(" ");
}

/** Whether a link follows the page. It refuses a scroller that CSS would not pick. */
function followsPage({ target, container, axis }: ScrollLink): boolean {
  const element = target ?? container;
  if (typeof element !== "object") return !container;
  const page = pageOf(element);
  const scroller = container ?? scrollerOf(element, axis);
  const nearest = chainOf(element).slice(1).find(isScrollContainer) ?? page;
  if (target && nearest !== scroller) {
    const requirement = "directly in its scroller (use overflow: clip between)";
    refuse("target", requirement, target);
  }
  return scroller === page;
}

export interface ScrollRules {
  /** The rules that define the timeline, if it needs any. */
  rules: string;
  /** What has an animation follow it. */
  declarations: string;
}

/** `heads` are the selectors of what is animated. */
export function scrollRulesOf(
  link: ScrollLink,
  heads: string[],
  nameOf: (selector: string) => string,
): ScrollRules {
  const { target, container, axis, scripted } = link;
  if (scripted) {
    const isEdge = /start|end/.test(scripted);
    throw new TypeError(
      `Cannot ${ACTION}: ${
        isEdge ? "a function as " : ""
      }${scripted} needs a script`,
    );
  }
  const isPage = followsPage(link);
  const follow = (timeline: string): string =>
    `animation-timeline: ${timeline}; animation-range: ${
      rangeOf(link, isPage)
    };`;
  const source = target ?? (isPage ? undefined : container);
  if (!source) {
    return { rules: "", declarations: follow(`scroll(root ${axis})`) };
  }

  const selector = confine(
    "selector",
    typeof source === "string"
      ? source
      : heads.find((head) => isOnly(head, source)) ??
        selectorOf(viewOf(source)),
  );
  // Each element that a selector matches then follows its own passage.
  if (target && heads.every((head) => head === selector)) {
    return { rules: "", declarations: follow(`view(${axis} 0px)`) };
  }
  const name = `--${nameOf(`${selector} ${axis} ${!target}`)}`;
  let rules = target
    ? `${selector} { view-timeline: ${name} ${axis}; view-timeline-inset: 0px; }\n`
    : `${selector} { scroll-timeline: ${name} ${axis}; }\n`;
  const isWithin = (head: string): boolean =>
    typeof source === "string"
      ? `${head} `.startsWith(`${source} `) && !/[+~,]/.test(head)
      : !!source.querySelector(head) || source.matches(head);
  // Only descendants see a timeline, unless a common ancestor shares it out.
  if (!heads.every(isWithin)) {
    const ancestors = [selector, ...heads].map((head) => `:has(${head})`);
    rules += `${ancestors.join("")} { timeline-scope: ${name}; }\n`;
  }
  return { rules, declarations: follow(name) };
}

function isOnly(selector: string, element: Element): boolean {
  const root = element.getRootNode() as ParentNode;
  return element.matches(selector) &&
    root.querySelectorAll(selector).length === 1;
}
