import type { Mix } from "@lissom/timeline/host";
import {
  currentCall,
  type Pair,
  type Snapshot,
  type User,
  type Values,
} from "./channel.ts";
import { StyleChannel } from "./style_channel.ts";
import { isBrowser, restoreInline, type Styled } from "../_css/inline.ts";
import { readComputed } from "../_css/computed.ts";
import { isContested, noteWrite, readAtRest } from "../_css/page_motion.ts";
import { readParts, splitOwn } from "../_css/read_transform.ts";
import {
  ALIASES,
  compound,
  isNeutral,
  neutralOf,
  PARTS,
  printParts,
} from "../_css/transform_parts.ts";
import { toAmount } from "../_css/units.ts";

/** The CSS properties that the parts of the same names replace. */
export type Namesake = "scale" | "rotate";

const NAMESAKES: Namesake[] = ["scale", "rotate"];

function namesakeOf(key: string): Namesake | undefined {
  if (key === "scaleX" || key === "scaleY") return "scale";
  return key === "rotate" ? key : undefined;
}

/** Makes a value of the property a share of the parts. It is kept, under `$name`. */
function fold(values: Values, name: Namesake, text: string): void {
  values[`$${name}`] = text;
  const keys = ALIASES.get(name) ?? [name];
  splitOwn(name, text)!.forEach((word, index) => {
    const key = keys[index]!;
    compound(values, key, toAmount(word, PARTS.get(key)!));
  });
}

/** `transform`, composed from parts that separate tweens can drive. */
export class TransformChannel extends StyleChannel {
  /** The call in which each namesake was last read, since the transform was. */
  #readIn: { scale?: number; rotate?: number } | undefined;
  /** The namesakes that were last found with a value that parts cannot take. */
  #refused = "";
  /** The namesakes that it has switched off in the inline style. */
  #replaced: Set<Namesake> | undefined;
  /** The parts on show, where the page's own animation has yet to bring them to rest. */
  #passing: Values | undefined;

  /** The declarations that must go with its own. */
  get companions(): [name: string, text: string][] {
    return this.#folded.map((name) => [name, "none"]);
  }

  override fallback(key: string): unknown {
    return PARTS.has(key) ? neutralOf(key) : undefined;
  }

  /** Whether the parts can stand for the element's value of a property. */
  takes(name: Namesake): boolean {
    this.get(name === "scale" ? "scaleX" : name);
    return !this.#refused.includes(name);
  }

  override get(key: string): unknown {
    const value = super.get(key);
    // What a tween names starts from where it shows. The rest goes to rest.
    if (this.#passing) {
      const shown = this.#passing[key] ?? neutralOf(key);
      const isFolded = this.values[`$${namesakeOf(key)}`];
      if (!isFolded) this.values[key] = this.origin!.values[key] = shown;
    }
    const name = namesakeOf(key);
    if (name && this.#readIn?.[name] !== currentCall()) this.#take(name);
    return this.values[key] ?? value;
  }

  override set(key: string, value: unknown): void {
    const name = namesakeOf(key);
    if (name && this.#readIn?.[name] === undefined) this.#take(name);
    this.#passing = undefined;
    // A transform is never kept only for having been named: it traps fixed children.
    this.stated = false;
    super.set(key, value);
  }

  override handTo(user: User): void {
    super.handTo(user);
    this.#passing = undefined;
    this.#replaceNamesakes();
  }

  /** Each part is one amount. */
  override pair(from: unknown, to: unknown, own: Pair): Mix {
    return own(from, to);
  }

  override print(values: Values): string {
    return printParts(values);
  }

  protected override load(element: Styled): Values {
    const read = (): Values => readParts(element);
    this.#readIn = undefined;
    this.#passing = this.contested ? read() : undefined;
    return this.contested ? readAtRest(element, "transform", read) : read();
  }

  protected override valuesIn(snapshot: Snapshot): Values {
    const values = { ...snapshot.values };
    for (const name of this.#folded) {
      const key = `$${name}`;
      if (!values[key]) fold(values, name, this.values[key] as string);
    }
    return values;
  }

  protected override printAtRest(): string {
    const { values } = this;
    const rests = !values.head && !values.tail &&
      !this.element!.hasAttribute("transform") &&
      Object.keys(values).every((key) =>
        !PARTS.has(key) || isNeutral(key, values[key])
      );
    return rests ? "none" : printParts(values);
  }

  protected override write(element: Styled, text: string): void {
    this.#replaceNamesakes();
    if (text === "none") {
      // It is needed only over a transform in the style sheet.
      restoreInline(element, "transform", null);
      const rest = (): string => readComputed(element, "transform") || "none";
      text = readAtRest(element, "transform", rest) === "none" ? "" : text;
    }
    if (text) this.style!.transform = text;
    if (this.contested) noteWrite(element, "transform", true);
  }

  protected override putBack(element: Styled, markup: string | null): void {
    for (const name of this.#replaced ?? []) {
      if (isContested(element, name)) noteWrite(element, name, false);
      restoreInline(element, name, markup);
    }
    super.putBack(element, markup);
  }

  get #folded(): Namesake[] {
    return NAMESAKES.filter((name) => this.values[`$${name}`]);
  }

  /** Takes the element's value of a namesake into the parts, if it has one. */
  #take(name: Namesake): void {
    const { element, values } = this;
    (this.#readIn ??= {})[name] = currentCall();
    if (!element || !isBrowser() || values[`$${name}`]) return;
    const read = (): string => readComputed(element, name) || "none";
    const text = read() === "none" ? "none" : readAtRest(element, name, read);
    this.#refused = this.#refused.replace(name, "");
    if (text === "none") return;
    if (splitOwn(name, text)) fold(values, name, text);
    else this.#refused += name;
  }

  #replaceNamesakes(): void {
    if (!this.values.$scale && !this.values.$rotate) return;
    for (const name of this.#folded) {
      if (this.style![name] === "none") continue;
      const element = this.element!;
      if (isContested(element, name)) noteWrite(element, name, true);
      this.style![name] = "none";
      (this.#replaced ??= new Set()).add(name);
    }
  }
}
