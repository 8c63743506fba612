import { AttributeChannel } from "./attribute_channel.ts";
import type { Channel } from "./channel.ts";
import type { Styled } from "../_css/inline.ts";
import { ScrollChannel } from "./scroll_channel.ts";
import { StyleChannel } from "./style_channel.ts";
import { TransformChannel } from "./transform_channel.ts";
import { PARTS } from "../_css/transform_parts.ts";

/**
 * An element as the engine animates it: an ordinary object, with an accessor for
 * each key. Ownership, velocity and timelines then need to know nothing of pages.
 */
export class View {
  /** None where there is no document. */
  readonly element: Styled | undefined;
  /** The selector that last found it. */
  selector: string | undefined;
  readonly #channels = new Map<string, Channel>();

  constructor(element: Styled | undefined) {
    this.element = element;
  }

  /** The channel of a key. From then on the key is a property of every view. */
  channelOf(key: string): Channel {
    return this.#channels.get(key) ?? this.#open(key);
  }

  #open(key: string): Channel {
    const { element } = this;
    const channel = PARTS.has(key)
      ? key === "x"
        ? new TransformChannel(element, "transform")
        : this.channelOf("x")
      : key[0] === "@"
      ? new AttributeChannel(element, key.slice(1))
      : /^scroll[TL]/.test(key)
      ? new ScrollChannel(element, key)
      : new StyleChannel(element, key);
    this.#channels.set(key, channel);
    if (!(key in this)) {
      Object.defineProperty(View.prototype, key, {
        get(this: View) {
          return this.channelOf(key).get(key);
        },
        set(this: View, value: unknown) {
          this.channelOf(key).set(key, value);
        },
      });
    }
    return channel;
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
