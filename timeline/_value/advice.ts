/** What to write in place of the habits of GSAP, anime.js, Motion and tween.js. */
import {
  type ForeignNames,
  nearest,
  type OptionNames,
  warn,
  warnOfUnknown,
} from "@lissom/scheduler/internal";
import {
  FOREIGN_SPRING_OPTIONS,
  SPRING_OPTIONS,
} from "@lissom/spring/internal";
import type { Target } from "./shape.ts";

/** A name that has no counterpart is left out, and is warned of without advice. */
const FOREIGN: ForeignNames = /* @__PURE__ */ Object.assign({
  loop: "repeat",
  loopDelay: "repeatDelay",
  alternate: "yoyo",
  repeatType: "yoyo",
  easeReverse: "yoyoEase",
  runBackwards: "reversed",
  easing: "ease",
  playbackEase: "ease",
  playbackRate: "speed",
  frameRate: "scheduler",
  driver: "scheduler",
  group: "scheduler",
  paused: "autoplay: false",
  pause: "autoplay: false",
  skipAnimations: "reducedMotion",
  stagger: "delay: stagger(ms)",
  staggerChildren: "delay: stagger(ms)",
  staggerDirection: "delay: stagger(ms)",
  delayChildren: "delay",
  startAt: "from",
  to: "props",
  elapsed: "seek",
  start: "delay",
  startTime: "delay",
  chain: "timeline",
  modifier: "mix",
  mixer: "mix",
  interpolation: "mix",
  keyframes: "arrays in props",
  times: "keyframes of { value, offset }",
  type: "spring",
  stiffness: "spring: { stiffness }",
  damping: "spring: { damping }",
  mass: "spring: { mass }",
  bounce: "spring: { bounce }",
  velocity: "spring: { velocity }",
  onBegin: "onStart",
  onPlay: "onStart",
  onEveryStart: "onRepeat",
  onLoop: "onRepeat",
  onRender: "onUpdate",
  onBeforeUpdate: "onUpdate",
  onFinish: "onComplete",
  onReverseComplete: "onComplete",
  onInterrupt: "onCancel",
  onStop: "onCancel",
  scrollTrigger: "linkScroll",
}, FOREIGN_SPRING_OPTIONS);

/** The advice that names no option, and so holds for any call. */
const ANYWHERE = /^(seek|timeline|linkScroll|springPresets)$/;

/** The advice that only a call with targets can follow. */
const FOR_TARGETS = /props|stagger/;

/** What a call with these options can make of some advice: maybe nothing. */
function fit(advice: string, known: OptionNames): string {
  const [option] = advice.split(/\W/) as [string];
  const needsTargets = FOR_TARGETS.test(advice);
  if (ANYWHERE.test(advice) || option in known && !needsTargets) return advice;
  if ("defaults" in known) {
    const inner = option in SPRING_OPTIONS ? "spring" : advice;
    return /props|keyframes/.test(advice) ? "" : `defaults: { ${inner} }`;
  }
  const applies = needsTargets
    ? !("to" in known)
    : option === "keyframes" || option in SPRING_OPTIONS;
  return applies && "spring" in known ? advice : "";
}

/** Warns of each unknown option, and says what to write. `own` advice comes first. */
export function checkWithAdvice(
  call: string,
  options: unknown,
  known: OptionNames,
  own?: ReadonlyMap<string, string>,
): void {
  const advise = (name: string, siblings: OptionNames): string | undefined =>
    own?.get(name) ??
      (Object.hasOwn(FOREIGN, name)
        ? fit(FOREIGN[name]!, known)
        : nearest(name, Object.keys(siblings)));
  warnOfUnknown(call, options, known, advise);
}

const OPTION =
  /^(duration|delay|eas(e|ing)|repeat|loop|yoyo|stagger|on[A-Z].*)$/;

/** A vector may be iterable too, but has no count and is no iterator. */
function isCollection(target: Target): boolean {
  if (!(Symbol.iterator in (target as object))) return false;
  return !!target.next || typeof (target.size ?? target.length) === "number";
}

/** A property may well be missing. These are the ways that show another intent. */
export function checkMissing(target: Target, key: string): void {
  const advice = "nodeType" in target
    ? "the target is an element; use tween from lissom/dom"
    : isCollection(target)
    ? "the target is a collection; use [...targets]"
    : "__v_isRef" in target ||
        "current" in target && typeof target.current === "object"
    ? "the target is a ref; use what it holds"
    : OPTION.test(key) && target[key] === undefined &&
      `"${key}" is among the props; use tween(target, props, options)`;
  if (advice) warn("tween", advice);
}
