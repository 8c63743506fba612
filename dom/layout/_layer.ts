/**
 * What a layout animation adds to an element: how far it is from the place and
 * the size that the page gives it. The engine tweens these offsets as it would
 * any property. They are shown by Web Animations alone, so inline styles and CSS
 * transitions are never involved.
 */
import type { Run } from "@lissom/timeline/host";
import type { Styled } from "../_css/inline.ts";
import type { Channel, User, Values } from "../_element/channel.ts";
import { InlineChannel } from "../_element/inline_channel.ts";
import { View } from "../_element/view.ts";
import { enqueue, type Job } from "../_frame/queue.ts";
import type { NativeSync } from "../_native/native_sync.ts";
import type { Box } from "./_boxes.ts";
import type { Leaver } from "./_leaver.ts";
import type { Resize, Scaling } from "./_size.ts";

/** x, y, width and height, in the element's own px. */
export type Offsets = [number, number, number, number];

export const AT_REST: Offsets = [0, 0, 0, 0];

// Custom properties are valid on any element, so one tween can serve layers and
// the elements that enter and leave.
export const OFFSET_KEYS = [
  "--layout-x",
  "--layout-y",
  "--layout-width",
  "--layout-height",
] as const;

/** Goes from 1 to 0 during an exit. The node stays until it is 0. */
export const STAY_KEY = "--layout-stay";

/** Shares a layer that must keep in step with a size, which keeps it off the compositor. */
const SIZER: User = { catchUp() {}, touch() {}, invalidate() {} };

/** A layer as the engine's target. */
export class LayerView extends View {
  override readonly isRaw = true;
  readonly layer: Layer;

  constructor(layer: Layer) {
    super(layer.element);
    this.layer = layer;
    if (!Object.hasOwn(LayerView.prototype, STAY_KEY)) addKeys();
  }

  override channelOf(): Channel {
    return this.layer;
  }
}

function addKeys(): void {
  for (const key of [...OFFSET_KEYS, STAY_KEY]) {
    Object.defineProperty(LayerView.prototype, key, {
      get(this: LayerView) {
        return this.layer.get(key);
      },
      set(this: LayerView, value: unknown) {
        this.layer.set(key, value);
      },
    });
  }
}

export class Layer extends InlineChannel {
  declare readonly element: Styled;
  readonly view: LayerView = new LayerView(this);
  /** The run that last moved it. */
  run: Run | undefined;
  /** The box that its offsets are from. */
  box: Box | undefined;
  /** Where its offsets are going. */
  ends: Offsets = AT_REST;
  /** The parts of the element's own `translate`. */
  translate: string[] = [];
  /** At most one of these two shows its size. */
  resize: Resize | undefined;
  scaling: Scaling | undefined;
  /** The layers that undo its scale. */
  inner: Layer[] = [];
  /** What it adds to the real width and height just now. */
  growth: number[] = [0, 0];
  leaver: Leaver | undefined;
  #held: Animation | undefined;
  /** Comes after the jobs that may hand the layer to the compositor. */
  readonly #painter: Job = {
    queued: false,
    last: true,
    commit: () => this.#paint(),
  };

  constructor(element: Element) {
    super(element as Styled, "translate");
  }

  get offsets(): Offsets {
    return OFFSET_KEYS.map((key) => this.values[key] ?? 0) as Offsets;
  }

  override get(key: string): unknown {
    this.nativeOwner?.catchUp();
    return this.values[key] ?? 0;
  }

  override set(key: string, value: unknown): void {
    super.set(key, value);
    if (key === STAY_KEY) this.commit();
  }

  protected load(): Values {
    return {};
  }

  override commit(): void {
    enqueue(this.#painter);
    for (const layer of this.inner) layer.commit();
  }

  print(values: Values): string {
    const [x, y] = OFFSET_KEYS;
    return this.#translateBy(values[x] ?? 0, values[y] ?? 0);
  }

  /** Keeps it on the main thread, or lets it go to the compositor. */
  setScripted(scripted: boolean): void {
    if (scripted) {
      this.users.add(SIZER);
      this.nativeOwner?.invalidate();
    } else this.users.delete(SIZER);
  }

  /** Shows a real size and nothing else, to be measured. */
  showSize([, , width, height]: Offsets): void {
    const grown = this.resize && (width || height);
    this.growth = grown ? [width, height] : [0, 0];
    this.#hold(grown ? this.resize!(width, height) : undefined);
  }

  /** Ends the offset of a key, or the exit. */
  settle(key: string): void {
    this.set(key, 0);
    this.run = undefined;
    this.ends = AT_REST;
    if (key === STAY_KEY) this.leaver?.show(false);
  }

  #translateBy(x: unknown, y: unknown): string {
    const [ownX, ownY, z = ""] = this.translate;
    return `${sum(ownX, x)} ${sum(ownY, y)} ${z}`;
  }

  #paint(): void {
    this.leaver?.show(!!this.values[STAY_KEY]);
    if (this.nativeOwner) return this.#hold();
    const { offsets } = this;
    const [x, y, width, height] = offsets;
    const scaled = this.scaling?.frameAt(offsets);
    if (!scaled && !offsets.some(Boolean)) return this.#hold();
    this.#hold({
      ...(width || height) && this.resize?.(width, height),
      ...scaled?.styles,
      translate: this.#translateBy(scaled?.x ?? x, scaled?.y ?? y),
    });
  }

  #hold(frame?: Keyframe): void {
    if (frame) {
      this.#held ??= new Animation(new KeyframeEffect(this.element, null, 1));
      this.#held.currentTime = 0;
      (this.#held.effect as KeyframeEffect).setKeyframes([frame, frame]);
    } else {
      this.#held?.cancel();
      this.#held = undefined;
    }
  }
}

function sum(own: string | undefined, offset: unknown): string {
  return own ? `calc(${own} + ${offset}px)` : `${offset}px`;
}

export const layers: WeakMap<Element, Layer> = new WeakMap();

export function layerOf(element: Element): Layer {
  if (!layers.has(element)) layers.set(element, new Layer(element));
  return layers.get(element)!;
}

/**
 * Runs `read` while the elements are where the page puts them, without their
 * offsets. With `keepSizes`, they keep a real size that is being animated.
 */
export function withoutOffsets<T>(
  elements: Set<Element>,
  keepSizes: boolean,
  read: () => T,
): T {
  const lifted = [...elements].flatMap((element) => layers.get(element) ?? []);
  const effects = new Map<KeyframeEffect, Element>();
  for (const owner of new Set(lifted.map((layer) => layer.nativeOwner))) {
    for (const animation of (owner as NativeSync)?.animations ?? []) {
      const effect = animation.effect as KeyframeEffect;
      if (!elements.has(effect.target!)) continue;
      effects.set(effect, effect.target!);
      effect.target = null;
    }
  }
  for (const layer of lifted) {
    layer.showSize(keepSizes ? layer.offsets : AT_REST);
  }
  try {
    return read();
  } finally {
    for (const [effect, element] of effects) effect.target = element;
    for (const layer of lifted) layer.commit();
  }
}
