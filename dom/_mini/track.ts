/** One CSS property of one element, on its way through keyframes. */
import { PARTS, PREFIX, unitOf } from "./parts.ts";
import { refuse } from "./refuse.ts";

export interface Track {
  element: HTMLElement;
  /** The property, as CSS spells it. */
  name: string;
  /** A gap at either end stands for the value that the property has. */
  frames: (string | undefined)[];
  timing: KeyframeEffectOptions;
  /** There from when it claims its property until it gives that up. */
  animation?: Animation | undefined;
  /** Hears that a newer track has taken its property. */
  onLost?(): void;
}

/** What the browser would only switch to, half-way. */
const UNMIXED = /^\s*(auto|\w+-content)\s*$/i;

/** The CSS properties or the parts of a transform that a key of props stands for. */
export function namesOf(key: string): string[] {
  if (key === "scale") return ["scaleX", "scaleY"];
  if (/^[xyz]$/.test(key)) return [`translate${key.toUpperCase()}`];
  if (PARTS.includes(key)) return [key];
  return [key.replace(/[A-Z]/g, "-$&").toLowerCase()];
}

/** A value as CSS, with the usual unit for a bare number. */
function spell(name: string, value: unknown): string | undefined {
  if (value == null) return;
  const isPart = PARTS.includes(name);
  const unit = isPart ? unitOf(name) : CSS.supports(name, "1") ? "" : "px";
  const text = isNaN(value as number) ? `${value}` : value + unit;
  const isValid = isPart
    ? CSS.supports("transform", `${name}(${text})`)
    : CSS.supports(name, text) && !name.startsWith("--");
  return isValid && !UNMIXED.test(text) ? text : refuse(`${name} ${value}`);
}

export function createTrack(
  element: HTMLElement,
  name: string,
  from: unknown,
  to: unknown,
  timing: KeyframeEffectOptions,
): Track {
  const frames = [to].flat();
  if (frames.length < 2) frames.unshift(from);
  frames[0] ??= from;
  return {
    element,
    name: PARTS.includes(name) ? PREFIX + name : name,
    frames: frames.map((value) => spell(name, value)),
    timing,
  };
}

const owners = new WeakMap<Element, Record<string, Track>>();

function ownersOf(element: Element): Record<string, Track> {
  if (!owners.has(element)) owners.set(element, {});
  return owners.get(element)!;
}

function read({ element, name }: Track): string {
  return getComputedStyle(element).getPropertyValue(name);
}

export function write({ element, name }: Track, value: string): void {
  element.style.setProperty(name, value);
}

/** Fills the gaps in its keyframes. One with no end goes where its property was going. */
export function bind(track: Track): void {
  const owner = ownersOf(track.element)[track.name];
  track.frames = track.frames.map((frame, index) =>
    frame ?? (index && owner?.animation ? owner.frames.at(-1) : read(track))
  );
}

/** Takes the property from whichever track has it, and shows this one. */
export function claim(track: Track): void {
  const { element, name, frames, timing } = track;
  const owner = ownersOf(element)[name];
  if (owner?.animation) {
    release(owner);
    owner.onLost!();
  }
  ownersOf(element)[name] = track;
  // Keyframes take camel case, except for a custom property.
  const key = name.replace(
    /(?<!^-.*)-(\w)/g,
    (_, first) => first.toUpperCase(),
  );
  track.animation = element.animate({ [key]: frames as string[] }, timing);
}

export function release(track: Track): void {
  track.animation?.cancel();
  track.animation = undefined;
}

/** The value that it shows. At an end that is the keyframe itself, in its own unit. */
export function valueOf(track: Track): string {
  const { progress } = track.animation!.effect!.getComputedTiming();
  return progress === 0 || progress === 1
    ? track.frames.at(-progress)!
    : read(track);
}
