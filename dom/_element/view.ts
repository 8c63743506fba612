import { AttributeChannel } from "./attribute_channel.ts";
import type { Channel } from "./channel.ts";
import type { Styled } from "../_css/inline.ts";
import { PropertyChannel } from "./property_channel.ts";
import { ScrollChannel } from "./scroll_channel.ts";
import { StyleChannel } from "./style_channel.ts";
import { TransformChannel } from "./transform_channel.ts";
import { PARTS } from "../_css/transform_parts.ts";

/** The keys that users make up: custom properties, attributes and element properties. */
function isOpenEnded(key: string | symbol): key is string {
  return typeof key === "string" && /^(--|@|\.)/.test(key);
}

/** Serves the open-ended keys, which could not all have accessors for good. */
const OPEN_ENDED: ProxyHandler<object> = {
  has: (rest, key) => isOpenEnded(key) || key in rest,
  get: (rest, key, view) =>
    isOpenEnded(key)
      ? view.channelOf(key).get(key)
      : Reflect.get(rest, key, view),
  set(rest, key, value, view) {
    if (!isOpenEnded(key)) return Reflect.set(rest, key, value, view);
    view.channelOf(key).set(key, value);
    return true;
  },
};

/** Makes a key a property of every view. */
function addKey(key: string): void {
  if (isOpenEnded(key)) {
    Object.setPrototypeOf(View.prototype, new Proxy({}, OPEN_ENDED));
    return;
  }
  Object.defineProperty(View.prototype, key, {
    get(this: View) {
      return this.channelOf(key).get(key);
    },
    set(this: View, value: unknown) {
      this.channelOf(key).set(key, value);
    },
  });
}

/**
 * An element as the engine animates it: an ordinary object, with an accessor for
 * each key. Ownership, velocity and timelines then need to know nothing of pages.
 */
export class View {
  /** None where there is no document. */
  readonly element: Styled | undefined;
  /** The selector that last found it. */
  selector: string | undefined = undefined;
  /** Whether its props are to reach the engine as they are, like an object's. */
  declare readonly isRaw?: true;
  readonly #channels = new Map<string, Channel>();

  constructor(element: Styled | undefined) {
    this.element = element;
  }

  /** The channel of a key. From then on the key is a property of the view. */
  channelOf(key: string): Channel {
    let channel = this.#channels.get(key);
    if (channel) return channel;
    channel = this.#createChannel(key);
    this.#channels.set(key, channel);
    if (!(key in this)) addKey(key);
    return channel;
  }

  #createChannel(key: string): Channel {
    const { element } = this;
    if (key === "x") return new TransformChannel(element, "transform");
    if (PARTS.has(key)) return this.channelOf("x");
    if (/^scroll[TL]/.test(key)) return new ScrollChannel(element, key, this);
    const name = key.slice(1);
    if (key[0] === "@") return new AttributeChannel(element, name, key);
    if (key[0] === ".") return new PropertyChannel(element, name, key);
    // A colon tells the CSS properties `scale` and `rotate` from the parts.
    return new StyleChannel(element, key[0] === ":" ? name : key, key);
  }
}

const views = new WeakMap<Element, View>();
const placeholders = new Map<string, WeakRef<View>>();
let sweeper: FinalizationRegistry<string> | undefined;

export function viewOf(element: Element): View {
  if (!views.has(element)) views.set(element, new View(element as Styled));
  return views.get(element)!;
}

/** The view that stands for a selector on a server, while anything animates it. */
export function placeholderOf(selector: string): View {
  let view = placeholders.get(selector)?.deref();
  if (!view) {
    view = new View(undefined);
    view.selector = selector;
    placeholders.set(selector, new WeakRef(view));
    sweeper ??= new FinalizationRegistry((selector) => {
      if (!placeholders.get(selector)?.deref()) placeholders.delete(selector);
    });
    sweeper.register(view, selector);
  }
  return view;
}

/** What users know a target as: a view's element, or the target itself. */
export function subjectOf(target: object): object {
  return target instanceof View && target.element || target;
}
