/** Glides to a resting point of a scene, once the visitor has stopped scrolling. */
import { invalid } from "@lissom/scheduler/internal";
import { outlineOf, type Run } from "@lissom/timeline/host";
import { chainOf, SIDES } from "../_css/layout_box.ts";
import type { Passage } from "./_passage.ts";

/** A library that scrolls by script ends a scroll in each frame. This outwaits that. */
const QUIET = 120;
/** Such a library may also cut a glide short, with the last steps of its own. */
const MOST_TRIES = 8;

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
  let rested = 0;
  let stepped = false;
  /** Whether a finger holds it. */
  let held = false;
  /** Where the present glide goes, and how often it has set off. */
  let goal = 0;
  let tries = 0;

  function scrollTo({ port }: Passage, to: number, behavior: ScrollBehavior) {
    const [, , side] = SIDES[port.axis];
    port.scroller.scrollTo({ [side]: port.reversed ? -to : to, behavior });
  }

  function goalOf({ start, end, port: { offset, travel } }: Passage): number {
    if (offset <= start || offset >= end) return offset;
    // A step that was always undone would trap the visitor, so it leads on.
    const heading = stepped && Math.sign(Math.round(offset - rested));
    const [nearest = offset] = sharesNear((offset - start) / (end - start))
      .map((share) =>
        Math.min(Math.max(start + share * (end - start), 0), travel)
      )
      .filter((to) => !heading || (to - rested) * heading >= 1)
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
    } else {
      stepped = false;
      tries = 0;
    }
  }

  function onEvent(event: Event): void {
    const { type } = event;
    const passage = passageNow();
    if (!passage) return;
    clearTimeout(timer);

    if (!type.startsWith("scroll")) {
      // By the time a wheel is heard of, the browser may have scrolled for it.
      const { seen, offset } = passage.port;
      if (tries || !stepped) rested = seen;
      if (tries && Math.abs(goal - seen) >= 1) {
        scrollTo(passage, offset, "instant");
      }
      tries = 0;
      held = !!(event as TouchEvent).touches?.length;
      stepped = !type.startsWith("touch");
    }
    // While a scrollbar is held, only the lack of a `scrollend` tells.
    if (type !== "scroll" || !("onscrollend" in globalThis)) {
      timer = setTimeout(settle, QUIET);
    }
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
