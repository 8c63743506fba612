/** What the browser mixes for us, by a paused animation from one end to the other. */
import { holdKeyframes, readComputed } from "./computed.ts";
import { isAllowed, isBrowser, type Styled } from "./inline.ts";

export type Ends = [from: string, to: string];

/** A value at a share of the way between two CSS values. It may overshoot. */
export class Blend {
  readonly ends: Ends;
  readonly share: number;

  constructor(ends: Ends, share: number) {
    this.ends = ends;
    this.share = share;
  }

  /** With a tag of its own, the engine takes it for one value, without parts. */
  get [Symbol.toStringTag](): string {
    return "Blend";
  }

  /** What shows where the browser cannot mix. */
  get nearest(): string {
    return this.ends[this.share < 0.5 ? 0 : 1];
  }

  /** The engine looks for a velocity in the numbers of a text. It has none. */
  toString(): string {
    return "";
  }

  /** Shows it, by the animation given if that has its ends. */
  show(element: Element, name: string, held?: Animation): Animation {
    const animation = held ?? holdKeyframes(element, name, this.ends);
    const easing = `linear(${this.share}, ${this.share})`;
    try {
      animation.effect!.updateTiming({ easing });
    } catch {
      // A browser without `linear()` stops at the ends.
      animation.currentTime = this.share;
    }
    return animation;
  }

  /** The plain CSS that it comes to on an element just now. */
  resolve(element: Styled | undefined, name: string): string {
    if (!element || !isBrowser()) return this.nearest;
    const animation = this.show(element, name);
    const texts = [
      readComputed(element, name),
      getComputedStyle(element).getPropertyValue(name),
    ];
    animation.cancel();
    return texts.find((text) => isAllowed(name, text)) ?? this.nearest;
  }
}
