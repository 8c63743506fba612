import { tween } from "@lissom/timeline";
import { Channel, type User, type Values } from "./channel.ts";
import { holdKeyframes } from "../_css/computed.ts";
import { isBrowser, type Styled } from "../_css/inline.ts";

const INPUTS = ["wheel", "touchmove", "keydown", "mousedown"];

/** `scrollTop` or `scrollLeft`. While it is animated, it gives way to the visitor. */
export class ScrollChannel extends Channel {
  declare readonly name: "scrollTop" | "scrollLeft";
  readonly last = true;
  /** The view that playbacks know the element as. */
  readonly #view: object;
  /** Stops listening, and lets the element snap again. */
  #release: (() => void) | undefined;

  constructor(element: Styled | undefined, name: string, view: object) {
    super(element, name);
    this.#view = view;
  }

  override join(user: User): void {
    super.join(user);
    if (this.element && isBrowser()) {
      this.#release ??= this.#seize(this.element);
    }
  }

  override leave(user: User): void {
    super.leave(user);
    if (this.users.size) return;
    // The last write comes first, or it would snap from the frame before.
    if (this.queued) this.commit();
    this.#release?.();
    this.#release = undefined;
  }

  print(values: Values): string {
    return `${values[this.name]}`;
  }

  protected load(element: Styled): Values {
    return { [this.name]: element[this.name] };
  }

  protected write(element: Styled, text: string): void {
    const side = this.name === "scrollTop" ? "top" : "left";
    const offset = parseFloat(text);
    // Under `scroll-behavior: smooth`, each frame would start a glide of its own.
    if (isBrowser()) element.scrollTo({ [side]: offset, behavior: "instant" });
    else element[this.name] = offset;
  }

  protected override holds(element: Styled, text: string): boolean {
    return Math.abs(element[this.name] - +text) < 1;
  }

  protected markup(element: Styled): string {
    return `${element[this.name]}`;
  }

  protected putBack(element: Styled, markup: string): void {
    this.write(element, markup);
  }

  #seize(element: Styled): () => void {
    // Snapping would make each frame's write a jump.
    const unsnap = getComputedStyle(element).scrollSnapType === "none"
      ? undefined
      : holdKeyframes(element, "scroll-snap-type", ["none", "none"]);
    const page = element.ownerDocument.defaultView;
    const since = page?.performance.now() ?? 0;
    const onInput = (event: Event): void => {
      // The event that starts a tween is no reason to stop it.
      if (event.timeStamp <= since || !this.#isScrolledBy(event)) return;
      if (![...this.users].some((user) => user.playing)) return;
      const props = { [this.name]: element[this.name] };
      tween(this.#view, props, { duration: 0 }).finish();
    };
    for (const type of INPUTS) {
      page?.addEventListener(type, onInput, { passive: true });
    }
    return () => {
      unsnap?.cancel();
      for (const type of INPUTS) page?.removeEventListener(type, onInput);
    };
  }

  /** Whether an event is the visitor's own try at scrolling it. */
  #isScrolledBy(event: Event): boolean {
    const path = event.composedPath();
    if (event.defaultPrevented || !path.includes(this.element!)) return false;
    const isVertical = this.name === "scrollTop";
    if (event.type === "wheel") {
      const { deltaX, deltaY, shiftKey } = event as WheelEvent;
      return isVertical === (!shiftKey && Math.abs(deltaY) > Math.abs(deltaX));
    }
    // A press on a scroll bar has the scroller itself for its target.
    if (event.type === "mousedown") return path[0] === this.element;
    if (event.type !== "keydown") return true;
    const keys = isVertical ? /Up|Down|^(Home|End| )$/ : /Left|Right/;
    return keys.test((event as KeyboardEvent).key) &&
      !(path[0] as Element).matches(":read-write, select");
  }
}
