import type { Mix } from "@lissom/timeline/host";
import { Channel, type Pair, type Values } from "./channel.ts";
import type { Styled } from "../_css/inline.ts";
import { printAmount } from "../_css/units.ts";

/** A property of the element itself, whose key is its name after a dot. */
export class PropertyChannel extends Channel {
  /** The nodes that its text has displaced, and the text that they had. */
  #displaced: { nodes: Node[]; text: string | null } | undefined;

  print(values: Values): string {
    const value = values[this.key] ?? "";
    return typeof value === "number" ? printAmount(value, "") : `${value}`;
  }

  override pair(from: unknown, to: unknown, own: Pair): Mix {
    // A count goes on from the number in a text, such as "$1,200".
    if (typeof to === "number" && typeof from === "string") {
      return own(parseFloat(from.replace(/[^-\d.]/g, "")) || 0, to);
    }
    try {
      return own(from, to);
    } catch (error) {
      if (typeof to !== "string" || this.#isNumeric) throw error;
      return (t) => t < 0.5 ? from : to;
    }
  }

  protected load(element: Styled): Values {
    const text = this.markup(element).trim();
    return { [this.key]: isNaN(+text) ? text : +text };
  }

  protected write(element: Styled, text: string): void {
    if (this.#isText) return this.#writeText(element, text);
    let value: string | number = this.#isNumeric ? +text : text;
    // Media throw at an overshoot.
    if (this.name === "volume") value = Math.min(Math.max(+text, 0), 1);
    if (this.name === "playbackRate") value = Math.max(+text, 0);
    Reflect.set(element, this.name, value);
  }

  protected markup(element: Styled): string {
    return `${Reflect.get(element, this.#isText ? "textContent" : this.name)}`;
  }

  protected putBack(element: Styled, markup: string): void {
    if (this.#displaced?.text !== markup) return this.write(element, markup);
    element.replaceChildren(...this.#displaced.nodes);
    this.#displaced = undefined;
  }

  get #isText(): boolean {
    return this.name === "textContent" || this.name === "innerText";
  }

  get #isNumeric(): boolean {
    return typeof Reflect.get(this.element ?? {}, this.name) === "number";
  }

  #writeText(element: Styled, text: string): void {
    const { firstChild, childNodes, textContent } = element;
    // A framework may hold the text node, and go on to update it.
    if (childNodes.length === 1 && firstChild!.nodeType === 3) {
      firstChild!.nodeValue = text;
      return;
    }
    this.#displaced = { nodes: Array.from(childNodes), text: textContent };
    element.textContent = text;
  }
}
