/** Entrances and exits, which move an element's own properties and put them back. */
import type { Run } from "@lissom/timeline/host";
import type { Styled } from "../_css/inline.ts";
import { keysOf } from "../_css/keys.ts";
import { restore, type Snapshots, type Values } from "../_element/channel.ts";
import { type View, viewOf } from "../_element/view.ts";
import { enqueue } from "../_frame/queue.ts";
import { tidyInline } from "./_leaver.ts";

/** The elements whose entrance or exit has not been put back yet. */
export const presences: WeakMap<Element, Presence> = new WeakMap();

export function presenceOf(element: Element): Presence {
  if (!presences.has(element)) presences.set(element, new Presence(element));
  return presences.get(element)!;
}

/** What an element was like before the first of its entrances and exits. */
export class Presence {
  readonly view: View & Values;
  /** The run of the latest of them. */
  run: Run | undefined;
  /** The values at rest, by the names that props gave them. */
  readonly rest: Values = {};
  readonly #restByKey: Values = {};
  readonly #snapshots: Snapshots = new WeakMap();
  readonly #element: Styled;
  readonly #markup: string | null;

  constructor(element: Element) {
    this.view = viewOf(element) as View & Values;
    this.#element = element as Styled;
    this.#markup = element.getAttribute("style");
  }

  /** The present values of some names. The first reading of each is its rest. */
  read(names: object): Values {
    const values: Values = {};
    for (const name in names) {
      for (const key of keysOf(name, this.#element)) {
        const channel = this.view.channelOf(key);
        values[name] = channel.get(key);
        channel.save(this.#snapshots);
        this.#restByKey[key] ??= values[name];
      }
      this.rest[name] ??= values[name];
    }
    return values;
  }

  /** Puts a key back at rest, with its inline style. */
  settle(key: string): void {
    restore(this.#snapshots, () => this.view[key] = this.#restByKey[key]);
    enqueue({
      queued: false,
      last: true,
      commit: () => tidyInline(this.#element, this.#markup),
    });
  }
}
