/** The states that hold one property of one element. The topmost shows. */
import type { Playback } from "@lissom/timeline";
import { destinationOf } from "@lissom/timeline/host";
import { viewOf } from "../_element/view.ts";
import { tween } from "../tween.ts";

const stacks = new WeakMap<Element, Map<string, Stack>>();

export class Stack {
  readonly key: string;
  readonly #element: Element;
  /** The value at rest, and then that of each state by its rank. */
  readonly #values: unknown[];
  /** A tween that never plays, whose `revert` puts the inline style back. */
  readonly #original: Playback | undefined;

  constructor(element: Element, key: string) {
    this.key = key;
    this.#element = element;
    // A hover in the middle of an entrance goes back to the end of that.
    const rest = this.#destination;
    this.#values = [rest];
    if (rest === this.#present) {
      this.#original = tween(element, { [key]: rest ?? 0 } as never, {
        autoplay: false,
      });
    }
  }

  get #present(): unknown {
    // Unlike `getValue`, this leaves `auto` as it is.
    return viewOf(this.#element).channelOf(this.key).get(this.key);
  }

  get #destination(): unknown {
    // Reading it is what makes the key a property of the view.
    const present = this.#present;
    return destinationOf(viewOf(this.#element), this.key) ?? present;
  }

  /** The rank of the topmost state, or 0 at rest. */
  get rank(): number {
    return this.#values.findLastIndex((value) => value !== undefined);
  }

  get top(): unknown {
    return this.#values[this.rank];
  }

  /** Whether something else has sent the property elsewhere since a state last did. */
  get isLost(): boolean {
    const { top, rank } = this;
    const destination = this.#destination;
    // The page may spell text in its own way, which must not strand a state.
    return typeof top === "number" && typeof destination === "number"
      ? Math.abs(top - destination) > 0.001
      : rank < 1 && top !== destination;
  }

  /** Notes where a state has just sent the property, so "+=10" is added only once. */
  add(rank: number): void {
    const value = this.#destination;
    this.#values[rank] = value;
    // With nothing to read, as in a tween, an amount rests at 0 and text as it is.
    this.#values[0] ??= typeof value === "number" ? 0 : value;
  }

  remove(rank: number): void {
    this.#values[rank] = undefined;
  }

  /** Hands the property to the page's own styles, if it is back at rest. */
  settle(): void {
    const known = stacks.get(this.#element)!;
    if (known.get(this.key) !== this || this.rank > 0) return;
    if (this.isLost || this.#present !== this.#destination) return;
    known.delete(this.key);
    this.#original?.revert();
  }
}

export function stackOf(element: Element, key: string): Stack {
  const known = stacks.get(element) ?? new Map<string, Stack>();
  stacks.set(element, known);
  if (known.get(key)?.isLost ?? true) known.set(key, new Stack(element, key));
  return known.get(key)!;
}
