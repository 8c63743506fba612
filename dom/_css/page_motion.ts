/**
 * The page's own transitions and CSS animations, which outrank an inline style.
 * They lose the properties that we write, and keep all others.
 */
import { camelOf, isBrowser, longhandsOf } from "./inline.ts";

/** A CSS animation's own keyframes, and the keys that it is doing without. */
interface Loss {
  frames: Keyframe[];
  keys: Set<string>;
}

/** What has been written since the last `overrule`: true, unless it was put back. */
const written = new Map<Element, Map<string, boolean>>();
const losses = new WeakMap<Animation, Loss>();

/** A logical property goes by the physical ones that it may stand for. */
function physicalOf(name: string): string[] {
  if (/^(min-|max-)?(inline|block)-size$/.test(name)) {
    return ["width", "height"].map((side) => name.replace(/\w+-size/, side));
  }
  return longhandsOf(name.replace(/-(inline|block)(-start|-end)?/, ""));
}

/** Whether the page may animate a property of an element by itself. */
export function isContested(element: Element, name: string): boolean {
  if (!isBrowser()) return false;
  const style = getComputedStyle(element);
  if (style.animationName !== "none") return true;
  if (!/[1-9]/.test(style.transitionDuration)) return false;
  const own = physicalOf(name);
  return style.transitionProperty.split(", ").some((listed) =>
    listed === "all" || physicalOf(listed).some((one) => own.includes(one))
  );
}

/** Notes a write for `overrule`. A value that is not `ours` is the page's own again. */
export function noteWrite(element: Element, name: string, ours: boolean): void {
  const names = written.get(element) ?? new Map<string, boolean>();
  written.set(element, names);
  for (const longhand of physicalOf(name)) names.set(longhand, ours);
}

function shareKeyframes(animation: Animation, names: Map<string, boolean>) {
  const effect = animation.effect as KeyframeEffect;
  const loss = losses.get(animation) ??
    { frames: effect.getKeyframes(), keys: new Set<string>() };
  losses.set(animation, loss);
  const { frames, keys } = loss;
  let changed = false;
  for (const [name, ours] of names) {
    const key = camelOf(name);
    if (keys.has(key) === ours || !frames.some((own) => key in own)) continue;
    if (ours) keys.add(key);
    else keys.delete(key);
    changed = true;
  }
  if (!changed) return;
  effect.setKeyframes(
    frames.map((frame) =>
      Object.fromEntries(Object.entries(frame).filter(([k]) => !keys.has(k)))
    ),
  );
}

/** Has what was written show at once. It costs one style pass for all of it. */
export function overrule(): void {
  if (!written.size) return;
  const roots = new Set([...written.keys()].map((node) => node.getRootNode()));
  for (const root of roots as Set<Partial<Document>>) {
    for (const animation of root.getAnimations?.() ?? []) {
      const { target, pseudoElement } = animation.effect as KeyframeEffect;
      const names = !pseudoElement && written.get(target!);
      if (!names) continue;
      if ("animationName" in animation) shareKeyframes(animation, names);
      else if (names.has((animation as CSSTransition).transitionProperty)) {
        animation.cancel();
      }
    }
  }
  written.clear();
}

/** Takes an animation to where it leaves its element. The result undoes that. */
function bringToRest(animation: Animation): () => void {
  const effect = animation.effect as KeyframeEffect;
  const { target } = effect;
  const { currentTime, playbackRate } = animation;
  const { endTime, fill } = effect.getComputedTiming();
  const stays = "animationName" in animation && /forwards|both/.test(fill!) &&
    endTime !== Infinity && playbackRate > 0;
  if (stays) {
    animation.currentTime = endTime!;
    return () => void (animation.currentTime = currentTime);
  }
  effect.target = null;
  return () => void (effect.target = target);
}

/** Reads a property as it will be once the animations on it are over. */
export function readAtRest<T>(element: Element, key: string, read: () => T): T {
  const undos = (isBrowser() ? element.getAnimations() : [])
    .filter(({ effect }) =>
      (effect as KeyframeEffect).getKeyframes().some((frame) => key in frame)
    )
    .map(bringToRest);
  const value = read();
  for (const undo of undos) undo();
  return value;
}
