import type { Mix } from "@lissom/timeline/host";
import { Channel, type Pair, type Values } from "./channel.ts";
import { isBrowser, type Styled } from "../_css/inline.ts";
import { matrixOfList } from "../_css/read_transform.ts";
import { isQuantity, limitsOf, toAmount } from "../_css/units.ts";

const NUMBER = /[-+]?[\d.]+(e[-+]?\d+)?/gi;

/** A list of SVG's transforms, with each made to do nothing. A pivot stays. */
function neutralize(list: string): string {
  return list
    .replace(/(translate|skew.)\([^)]*/g, (call) => call.replace(NUMBER, "0"))
    .replace(/scale\([^)]*/g, (call) => call.replace(NUMBER, "1"))
    .replace(/rotate\(\s*[^\s,)]+/g, "rotate(0")
    .replace(/matrix\([^)]*/g, "matrix(1 0 0 1 0 0");
}

/** The way between two texts that differ only in their numbers. */
function mixNumbers(from: string, to: string): Mix {
  const starts = from.match(NUMBER)!.map(Number);
  return (t) => {
    let index = 0;
    return to.replace(NUMBER, (end) => {
      const start = starts[index++]!;
      return `${+(start + (+end - start) * t).toFixed(6)}`;
    });
  };
}

/** An attribute, whose key is its name after an `@`. */
export class AttributeChannel extends Channel {
  readonly #limit = limitsOf(this.name);

  print(values: Values): string {
    return this.#limit(`${values[this.key] ?? ""}`);
  }

  override pair(from: unknown, to: unknown, own: Pair): Mix {
    if (/transform$/i.test(this.name)) {
      return this.#pairTransforms(`${from || ""}`, `${to}`, own);
    }
    // A bare number is in user units, so it cannot take the other end's unit.
    const units = [from, to].map((end) => `${end}`.replace(NUMBER, ""));
    const isUnlike = units[0] !== units[1] &&
      [from, to].every((end) => isQuantity(`${end}`));
    if (isUnlike && this.#amount() !== undefined) {
      const [start, end] = [from, to].map((value) =>
        this.#with(`${value}`, () => this.#amount())
      );
      return own(start, end);
    }
    return own(from, to);
  }

  protected load(element: Styled): Values {
    const text = this.markup(element)?.trim() || this.#initial(element);
    return { [this.key]: text ? toAmount(text, "") : undefined };
  }

  protected write(element: Styled, text: string): void {
    element.setAttribute(this.name, text);
  }

  protected markup(element: Styled): string | null {
    return element.getAttribute(this.name);
  }

  protected putBack(element: Styled, markup: string | null): void {
    if (markup === null) element.removeAttribute(this.name);
    else this.write(element, markup);
  }

  /** What SVG has made of the attribute. */
  get #parsed(): unknown {
    const own = this.element as unknown as Record<string, SVGAnimatedNumber>;
    return isBrowser() ? own?.[this.name]?.baseVal : undefined;
  }

  /** The attribute in user units, if it is a length or a number. */
  #amount(): number | undefined {
    try {
      const amount = Object(this.#parsed).value ?? this.#parsed;
      return typeof amount === "number" ? +amount.toFixed(6) : undefined;
    } catch {
      // A share of the view has no length outside the document.
      return undefined;
    }
  }

  /** What stands where an SVG element lacks the attribute. */
  #initial(element: Styled): string | undefined {
    if (!("ownerSVGElement" in element)) return;
    if (/transform$/i.test(this.name)) return "translate(0)";
    if (this.name === "d") return;
    return this.#amount()?.toString() ??
      getComputedStyle(element).getPropertyValue(this.name)
        .replace(/^none$|(?<=\d)px/g, "");
  }

  /** Reads something while the attribute has another text. */
  #with<T>(text: string, read: () => T): T {
    const element = this.element!;
    const markup = this.markup(element);
    this.write(element, text);
    const result = read();
    this.putBack(element, markup);
    return result;
  }

  #pairTransforms(from: string, to: string, own: Pair): Mix {
    if (!from || from === neutralize(from)) from = neutralize(to);
    else if (!to || to === "translate(0)") to = neutralize(from);
    const [a, b] = [from, to].map((end) =>
      end.replace(NUMBER, "#").replace(/[\s,]/g, "")
    );
    if (a === b && a!.includes("#")) return mixNumbers(from, to);
    if (!this.#parsed) return own(from, to);
    const [start, end] = [from, to].map((list) =>
      this.#with(list, () => `${matrixOfList(this.#parsed as never)}`)
    );
    return own(start, end);
  }
}
