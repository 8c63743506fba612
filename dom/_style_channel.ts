import { Channel, type Values } from "./_channel.ts";
import { normalize, restoreInline, type Styled } from "./_inline.ts";
import {
  measure,
  type Probe,
  replaceStandIns,
  standIn,
  unresolved,
} from "./_keywords.ts";
import { LINES, printAmount, toAmount, unitOfStyle } from "./_units.ts";

/** A CSS property, read from computed style and written inline. */
export class StyleChannel extends Channel {
  readonly #unit = unitOfStyle(this.name);
  /** What keywords have measured since a tween last took a start value. */
  #sizes: Map<string, string> | undefined;

  override get(key: string): unknown {
    this.#sizes = undefined;
    return super.get(key);
  }

  probe(probes: Probe[]): void {
    const value = this.values[this.name];
    if (typeof value !== "string") return;
    replaceStandIns(value, (keyword) => {
      if (!this.#sizes?.has(keyword)) probes.push(this.#probeOf(keyword));
      return "";
    });
  }

  print(values: Values): string {
    const value = values[this.name] ?? "";
    let text = printAmount(value, this.#unit);
    if (this.#unit === LINES) {
      text = text.replace(
        /(?<=\d)lines/g,
        `${value}`.includes("(") ? "em" : "",
      );
    }
    return typeof value !== "string" ? text : replaceStandIns(text, (word) => {
      if (!this.element) return unresolved(this.name);
      if (!this.#sizes?.has(word)) measure([this.#probeOf(word)]);
      return this.#sizes!.get(word)!;
    });
  }

  protected load(element: Styled): Values {
    const { name } = this;
    const computed = getComputedStyle(element);
    // Whoever animates `background` with no image in it means its colour.
    const plain = name === "background" && computed.backgroundImage === "none";
    // An element outside the document has no computed style.
    const text = (computed.getPropertyValue(plain ? `${name}-color` : name) ||
      element.style.getPropertyValue(name)).trim();
    return {
      [name]: text ? toAmount(standIn(name, text), this.#unit) : undefined,
    };
  }

  protected write({ style }: Styled, text: string): void {
    style.setProperty(this.name, text);
  }

  protected holds({ style }: Styled, text: string): boolean {
    const inline = style.getPropertyValue(this.name);
    // What a keyword comes to is for the page to say.
    return !!inline && standIn(this.name, inline) === inline &&
      (inline === text || inline === normalize(this.name, text));
  }

  protected markup(element: Styled): string | null {
    return element.getAttribute("style");
  }

  protected putBack(element: Styled, markup: string | null): void {
    restoreInline(element, this.name, markup);
  }

  #probeOf(keyword: string): Probe {
    const sizes = this.#sizes ??= new Map();
    return { element: this.element!, name: this.name, keyword, sizes };
  }
}
