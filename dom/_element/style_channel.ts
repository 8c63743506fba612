import { Channel, type Values } from "./channel.ts";
import {
  normalize,
  restoreInline,
  type Styled,
  styleOf,
} from "../_css/inline.ts";
import {
  measure,
  type Probe,
  replaceStandIns,
  standIn,
  unresolved,
} from "../_css/keywords.ts";
import {
  dropAuto,
  floorOf,
  LINES,
  printAmount,
  toAmount,
  unitOfStyle,
} from "../_css/units.ts";

/** What a computed `background` says beside its image, when only that was set. */
const PLAIN_LAYER =
  /rgba\(0, 0, 0, 0\) (?=[\w-]+\()| repeat scroll 0% 0% \/ auto padding-box border-box/g;

/** A CSS property, read from computed style and written inline. */
export class StyleChannel extends Channel {
  protected readonly style = this.element && styleOf(this.element);
  readonly #floor = floorOf(this.name);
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
    let text = this.#floor(printAmount(value, this.#unit));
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
    let text = (computed.getPropertyValue(plain ? `${name}-color` : name) ||
      this.style!.getPropertyValue(name)).trim();
    if (name === "background") text = text.replace(PLAIN_LAYER, "");
    if (name.endsWith("-size")) text = dropAuto(text);
    if (name === "opacity") text ||= "1";
    return {
      [name]: text ? toAmount(standIn(name, text), this.#unit) : undefined,
    };
  }

  protected write(_: Styled, text: string): void {
    this.style!.setProperty(this.name, text);
  }

  protected holds(_: Styled, text: string): boolean {
    const inline = this.style!.getPropertyValue(this.name);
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
