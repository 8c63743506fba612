import { Channel, type Values } from "./channel.ts";
import type { Styled } from "../_css/inline.ts";

/** `scrollTop` or `scrollLeft`. */
export class ScrollChannel extends Channel {
  declare readonly name: "scrollTop" | "scrollLeft";
  readonly last = true;

  print(values: Values): string {
    return `${values[this.name]}`;
  }

  protected load(element: Styled): Values {
    return { [this.name]: element[this.name] };
  }

  protected write(element: Styled, text: string): void {
    const side = this.name === "scrollTop" ? "top" : "left";
    // Under `scroll-behavior: smooth`, each frame would start a glide of its own.
    element.scrollTo({ [side]: parseFloat(text), behavior: "instant" });
  }

  protected holds(element: Styled, text: string): boolean {
    return Math.abs(element[this.name] - +text) < 1;
  }

  protected markup(element: Styled): string {
    return `${element[this.name]}`;
  }

  protected putBack(element: Styled, markup: string): void {
    this.write(element, markup);
  }
}
