import { Channel, type Values } from "./channel.ts";
import type { Styled } from "../_css/inline.ts";
import { floorOf, toAmount } from "../_css/units.ts";

/** An attribute, whose key is its name after an `@`. */
export class AttributeChannel extends Channel {
  readonly #floor = floorOf(this.name);

  print(values: Values): string {
    return this.#floor(`${values[`@${this.name}`] ?? ""}`);
  }

  protected load(element: Styled): Values {
    const text = this.markup(element)?.trim();
    return { [`@${this.name}`]: text ? toAmount(text, "") : undefined };
  }

  protected write(element: Styled, text: string): void {
    element.setAttribute(this.name, text);
  }

  protected holds(element: Styled, text: string): boolean {
    return this.markup(element) === text;
  }

  protected markup(element: Styled): string | null {
    return element.getAttribute(this.name);
  }

  protected putBack(element: Styled, markup: string | null): void {
    if (markup === null) element.removeAttribute(this.name);
    else this.write(element, markup);
  }
}
