/** Glides to a resting point of a scene, once the visitor has stopped scrolling. */
import { invalid } from "@lissom/scheduler/internal";
import { outlineOf, type Run } from "@lissom/timeline/host";
import { chainOf, SIDES } from "../_css/layout_box.ts";
import type { Passage } from "./_passage.ts";

/** A library that scrolls by script ends a scroll in each frame. This outwaits that. */
const QUIET = 120;
/** Such a library may also cut a glide short, with the last steps of its own. */
const MOST_TRIES = 30;

/** Checks `snap`, and makes the function that lists its shares near a progress. */
export function readSnap(
  action: string,
  snap: unknown,
  run: Run,
): (progress: number) => number[] {
  const isShare = (share: unknown): boolean =>
    typeof share === "number" && share >= 0 && share <= 1;
  if (snap === "labels") {
    return () => outlineOf(run).labels.map(([, time]) => time / run.extent);
  }
  if (Array.isArray(snap) && snap.every(isShare)) return () => snap;
  if (!snap || !isShare(snap)) {
    const requirement = 'a step or a list of shares up to 1, or "labels"';
    invalid(action, "snap", requirement, snap, RangeError);
  }
  const step = snap as number;
  return (progress) =>
    [Math.floor, Math.ceil]
      .map((round) => Math.min(round(progress / step) * step, 1));
}

/** `passageNow` gives none while there is to be no snapping. */
export function snapTo(
  sharesNear: (progress: number) => number[],
  passageNow: () => Passage | undefined,
  subject: Element,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Where scrolling last rested, and whether a wheel or a key has moved it since. */
  let rested: number | undefined;
  let stepped = false;
  /** Whether a finger holds it. */
  let held = false;
  /** Where the present glide goes, and how often it has set off. */
  let goal = 0;
  let tries = 0;
  let last: Event | undefined;

  function scrollTo({ port }: Passage, to: number, behavior: ScrollBehavior) {
    const [, , side] = SIDES[port.axis];
    port.scroller.scrollTo({ [side]: port.reversed ? -to : to, behavior });
  }

  function goalOf({ start, end, port: { offset, travel } }: Passage): number {
    if (offset <= start || offset >= end) return offset;
    // A step that was always undone would trap the visitor, so it leads on.
    const heading = stepped && Math.sign(Math.round(offset - rested!));
    const [nearest = offset] = sharesNear((offset - start) / (end - start))
      .map((share) =>
        Math.min(Math.max(start + share * (end - start), 0), travel)
      )
      .filter((to) => !heading || (to - rested!) * heading >= 1)
      .sort((a, b) => Math.abs(a - offset) - Math.abs(b - offset));
    return nearest;
  }

  function settle(): void {
    const passage = passageNow();
    if (!passage || held) return;
    const { offset } = passage.port;
    goal = goalOf(passage);
    if (Math.abs(goal - offset) >= 1 && tries++ < MOST_TRIES) {
      scrollTo(passage, goal, "smooth");
      timer = setTimeout(settle, QUIET);
    } else restAt(offset);
  }

  function restAt(offset: number): void {
    // On a busy page, a step may not have begun to scroll yet.
    stepped &&= offset === rested;
    rested = offset;
    tries = 0;
  }

  function onEvent(event: Event): void {
    const { type } = event;
    const passage = passageNow();
    // The window and a root may both hear it.
    if (!passage || event === last) return;
    clearTimeout(timer);
    // By the time a wheel is heard of, the browser may have scrolled for it.
    const { seen, offset } = passage.port;
    rested ??= seen;
    if (tries && Math.abs(goal - offset) < 1) restAt(offset);
    if (!type.startsWith("scroll")) {
      if (tries) {
        rested = seen;
        // Firefox ignores a scroll to where it is, and would glide on.
        scrollTo(passage, offset - Math.sign(goal - seen), "instant");
      }
      tries = 0;
      held = !!(event as TouchEvent).touches?.length;
      stepped = !type.startsWith("touch");
    }
    // While a scrollbar is held, only the lack of a `scrollend` tells. Firefox may
    // send that just before the last `scroll`.
    const isUnderWay = type === "scroll" && last?.type !== "scrollend" &&
      "onscrollend" in globalThis;
    if (!isUnderWay) timer = setTimeout(settle, QUIET);
    last = event;
  }

  const listening = new AbortController();
  const options = { capture: true, passive: true, signal: listening.signal };
  const types =
    "scroll scrollend wheel keydown touchstart touchend touchcancel";
  // Lenis lets only the window hear `scrollend`, and a shadow root keeps its own.
  const roots = chainOf(subject).map((box) => box.getRootNode());
  for (const root of new Set([subject.ownerDocument.defaultView, ...roots])) {
    for (const type of types.split(" ")) {
      root?.addEventListener(type, onEvent, options);
    }
  }

  return () => {
    listening.abort();
    clearTimeout(timer);
  };
}
