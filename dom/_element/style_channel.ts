import { invalid } from "@lissom/scheduler/internal";
import type { Mix } from "@lissom/timeline/host";
import type { Pair, User, Values } from "./channel.ts";
import { InlineChannel } from "./inline_channel.ts";
import { Blend, type Ends } from "../_css/blend.ts";
import { readComputed } from "../_css/computed.ts";
import { isAllowed, isBrowser, type Styled } from "../_css/inline.ts";
import {
  isMeasurable,
  measure,
  needsMeasure,
  type Probe,
  replaceStandIns,
  standIn,
  unresolved,
} from "../_css/keywords.ts";
import { isGlobal, isOurs, spellLike, turnOf } from "../_css/pairing.ts";
import {
  limitsOf,
  LINES,
  printAmount,
  toAmount,
  unitOfStyle,
} from "../_css/units.ts";

/** What a computed `background` says beside a colour or an image, when only that was set. */
const PLAIN_LAYER =
  /rgba\(0, 0, 0, 0\) (?=[\w-]+\()|( none)? repeat scroll 0% 0% \/ auto padding-box border-box/g;

/** A CSS property, read from computed style and written inline. */
export class StyleChannel extends InlineChannel {
  readonly #limit = limitsOf(this.name);
  readonly #unit = unitOfStyle(this.name);
  /** What keywords have measured, since the value was last without them. */
  #sizes: Map<string, string> | undefined;
  /** The playback that knows what goes with a keyword. It may have ended. */
  #lastUser: WeakRef<User> | undefined;
  /** The animation that shows a blend. */
  #held: { ends: Ends; animation: Animation } | undefined;

  override join(user: User): void {
    super.join(user);
    if (!isMeasurable(this.name)) return;
    this.#lastUser = new WeakRef(user);
    this.#sizes = undefined;
  }

  override handTo(user: User): void {
    super.handTo(user);
    this.#hold(undefined);
  }

  probe(probes: Probe[]): void {
    const value = this.values[this.key];
    if (!needsMeasure(value) || this.nativeOwner) return;
    replaceStandIns(value, (keyword) => {
      if (!this.#sizes?.has(keyword)) probes.push(this.#probeOf(keyword));
      return "";
    });
  }

  print(values: Values): string {
    const value = values[this.key] ?? "";
    if (value instanceof Blend) return value.nearest;
    let text = this.#limit(printAmount(value, this.#unit));
    if (this.#unit === LINES) {
      const unit = `${value}`.includes("(") ? "em" : "";
      text = text.replace(/(?<=\d)lines/g, unit);
    }
    return typeof value !== "string" ? text : replaceStandIns(text, (word) => {
      if (!this.element) return unresolved(this.name);
      if (!this.#sizes?.has(word)) measure([this.#probeOf(word)]);
      return this.#sizes!.get(word)!;
    });
  }

  override pin(value: unknown): unknown {
    if (value instanceof Blend) return value.resolve(this.element, this.name);
    // The keyword may measure otherwise by now, and the start must not jump.
    return this.#sizes && needsMeasure(value) ? this.#textOf(value) : value;
  }

  override amountOf(value: unknown): unknown {
    const isKeyword = isGlobal(`${value}`) && this.element;
    return isKeyword ? readComputed(this.element, this.name) : this.pin(value);
  }

  override pair(from: unknown, to: unknown, own: Pair, insists?: boolean): Mix {
    const { name, key } = this;
    const isSwitch = /^(display|visibility)$/.test(name);
    if (isSwitch && !isGlobal(`${from}`) && !isGlobal(`${to}`)) {
      const turn = turnOf(name, from, to);
      return (t) => t < turn ? from : to;
    }
    const start = spellLike(name, `${from}`, `${to}`);
    const end = spellLike(name, `${to}`, `${from}`);
    const mix = (insists || isOurs(name, start, end)) &&
      this.#tryOwn(own, start, end, insists);
    if (mix) return mix;

    const ends: Ends = [this.#textOf(start), this.#textOf(end)];
    if (isBrowser() && !isAllowed(name, ends[1])) {
      invalid("animate", name, "a value that CSS allows", to, TypeError);
    }
    return (t) => {
      // The engine knows its own writes by their identity.
      const shown = this.values[key];
      const isShown = shown instanceof Blend && shown.ends === ends &&
        shown.share === t;
      return isShown ? shown : new Blend(ends, t);
    };
  }

  protected load(element: Styled): Values {
    const { name } = this;
    // A keyword such as `inherit` is the browser's to mix, at either end.
    const inline = this.style!.getPropertyValue(name);
    if (isGlobal(inline)) return { [this.key]: inline };
    let text = readComputed(element, name);
    if (name === "background") {
      // Whoever animates `background` means its colour or its image.
      text = text.replace(PLAIN_LAYER, "");
      if (text === "none") text = getComputedStyle(element).backgroundColor;
    }
    if (name === "opacity") text ||= "1";
    return {
      [this.key]: text ? toAmount(standIn(name, text), this.#unit) : undefined,
    };
  }

  protected override printAtRest(): string {
    const value = this.values[this.key];
    if (!(value instanceof Blend)) return this.print(this.values);
    this.#hold(undefined);
    return value.resolve(this.element, this.name);
  }

  protected override write(element: Styled, text: string): void {
    super.write(element, text);
    const value = this.values[this.key];
    if (!needsMeasure(value)) this.#sizes = undefined;
    this.#hold(value instanceof Blend && this.users.size ? value : undefined);
  }

  protected override putBack(element: Styled, markup: string | null): void {
    super.putBack(element, markup);
    this.#sizes = undefined;
    this.#hold(undefined);
  }

  #textOf(value: unknown): string {
    return this.print({ [this.key]: value });
  }

  /** Our own way between two ends, if there is one and CSS allows what is on it. */
  #tryOwn(
    own: Pair,
    from: string,
    to: string,
    insists?: boolean,
  ): Mix | undefined {
    try {
      const mix = own(from, to);
      const middle = mix(0.5);
      if (!isBrowser() || needsMeasure(middle)) return mix;
      const text = this.#textOf(middle);
      // Only the browser knows the space for a colour that the page decides.
      const isOpen = !insists && !/^--|gradient\(/.test(this.name + text) &&
        text.includes("color-mix(");
      return !isOpen && isAllowed(this.name, text) ? mix : undefined;
    } catch {
      return undefined;
    }
  }

  #hold(blend: Blend | undefined): void {
    if (this.#held && this.#held.ends !== blend?.ends) {
      this.#held.animation.cancel();
      this.#held = undefined;
    }
    if (!blend || !isBrowser()) return;
    const animation = blend.show(
      this.element!,
      this.name,
      this.#held?.animation,
    );
    this.#held ??= { ends: blend.ends, animation };
  }

  #probeOf(keyword: string): Probe {
    const { name } = this;
    const sizes = this.#sizes ??= new Map();
    const beside = () =>
      this.#lastUser?.deref()?.stylesBeside?.(this, standIn(name, keyword)) ??
        [];
    return { element: this.element!, name, keyword, sizes, beside };
  }
}
