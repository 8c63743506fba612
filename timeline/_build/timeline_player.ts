import { checkObject, invalid } from "@lissom/scheduler/internal";
import { Clip } from "../_clip/clip.ts";
import { NOTHING } from "../_clip/content.ts";
import type { TweenCall } from "../_clip/hooks.ts";
import { PropertyMap } from "../_compose/property_map.ts";
import { endOf, startOf } from "../_compose/sequence.ts";
import { TimelineContent } from "../_compose/timeline_content.ts";
import { isPlayback, playerOf } from "../_play/handle.ts";
import { Player } from "../_play/player.ts";
import { isReserved, resolvePosition } from "../_time/position.ts";
import { BEFORE, readTiming } from "../_time/timing.ts";
import { forEachTrack, type Track } from "../_track/track.ts";
import { withDefaults } from "../_value/defaults.ts";
import {
  checkAnimation,
  checkTween,
  TIMELINE_OPTIONS,
} from "../_value/options.ts";
import { checkDepth } from "../_value/shape.ts";
import type { Values } from "../_value/values.ts";
import type { Defaults, TimelineOptions } from "../timeline_types.ts";
import type { Point } from "../types.ts";
import { createAnimation, withSpring } from "./animation.ts";
import { createTween } from "./create_tween.ts";
import { checkSeconds } from "./seconds.ts";

const INSTANT = { duration: 0 };

/** Has a timeline, and those that hold it, take in a child's new timing. */
function reflow(child: Clip): void {
  const parent = child.link?.parent;
  if (!parent) return;
  (parent.content as TimelineContent).invalidate();
  parent.passDuration = Math.max(parent.passDuration, endOf(child));
  reflow(parent);
}

/** Has a playback give up playing by itself, in silence, to be a child. */
function retire(player: Player): void {
  player.read();
  player.driver.remove(player);
  if (player.live) player.content.release?.(player);
  player.awaited?.resolve("replaced");
  // Nothing that ends runs, such as a signal, can then end this one.
  player.status = "replaced";
  player.at = BEFORE;
  player.changed("end");
}

/** The class behind every `Timeline`. */
export class TimelinePlayer extends Player {
  declare storedContent: TimelineContent;
  readonly #values: Values;
  readonly labels: Map<string, number> = new Map();
  declare readonly defaults: Defaults | undefined;
  /** How many levels of timelines lie in it. */
  #height = 0;
  #last: Clip | undefined;
  /** The track last added for each property, which the next must pair with. */
  readonly #tails = new PropertyMap<Track>();

  constructor(values: Values, options: TimelineOptions) {
    checkObject("create timeline", "options", options);
    for (const name of ["duration", "ease"]) {
      const value = (options as Record<string, unknown>)[name];
      if (value === undefined) continue;
      invalid("create timeline", name, "given in defaults", value, TypeError);
    }
    super(
      readTiming({ ...options, ...INSTANT }),
      new TimelineContent(),
      0,
      options,
    );
    this.defaults = options.defaults && { ...options.defaults };
    this.#values = values;
    this.listen("prepare", () => this.storedContent.bind(this));
  }

  add(child: object, position?: Point): this {
    const raw = this.raw();
    if (!isPlayback(child)) {
      checkAnimation(raw.#values, "add", child);
      const options = withDefaults(withSpring(child), raw.defaults);
      const animation = createAnimation(raw.#values, options);
      raw.#place(checkSeconds("add", animation, options), position);
      return this;
    }
    const player = playerOf("add", child);
    if (player === raw.root || player.link) {
      const requirement = "in no timeline yet, and no timeline can hold itself";
      invalid("add", "child", requirement, child);
    }
    raw.#place(player, position);
    return this;
  }

  to(
    targets: unknown,
    props: object,
    options: object | Point = {},
    position?: Point,
  ): this {
    if (typeof options === "string" || typeof options === "number") {
      return this.to(targets, props, {}, options);
    }
    const raw = this.raw();
    if (!raw.driver.host) checkTween(raw.#values, "to", options);
    options = withDefaults(options, raw.defaults);
    raw.#place(raw.#createTween({ targets, props, options }), position);
    return this;
  }

  set(targets: unknown, props: object, position?: Point): this {
    const raw = this.raw();
    const call = { targets, props, options: INSTANT };
    raw.#place(raw.#createTween(call, true), position);
    return this;
  }

  label(name: string, position?: Point): this {
    if (typeof name !== "string" || isReserved(name.trim())) {
      invalid("add a label", "name", "text that is no position", name);
    }
    const raw = this.raw();
    raw.labels.set(name.trim(), raw.#resolve(position));
    raw.root.changed("structure");
    return this;
  }

  call(callback: () => void, position?: Point): this {
    const clip = new Clip(readTiming(INSTANT), NOTHING);
    clip.listen("complete", callback, "callback");
    this.raw().#place(clip, position);
    return this;
  }

  override begin(...args: Parameters<Player["begin"]>): void {
    const turns = this.live && args[0] !== this.heading;
    super.begin(...args);
    if (turns && this.live) this.content.reclaim!(this);
  }

  override jumpTo(time: number): void {
    this.content.reclaim!(this);
    super.jumpTo(time);
  }

  override timeOf(point: Point): number {
    if (
      typeof point !== "string" ||
      /^\s*[-+]?[\d.]/.test(point) && isReserved(point.trim())
    ) {
      return super.timeOf(point);
    }
    const local = this.#resolve(point);
    return this.delay +
      (this.loop.reversed ? this.passDuration - local : local);
  }

  #createTween(given: TweenCall, instant?: boolean): Player {
    const { host } = this.driver;
    const call = host?.translate?.(this, given) ?? given;
    // A host first takes out its own options, which may come from the defaults.
    if (host) checkTween(this.#values, "to", call.options);
    const tween = createTween(this.#values, call, host, instant, this.#tails);
    return checkSeconds("to", tween, call.options);
  }

  /** This timeline, and those that hold it. */
  get #lineage(): TimelinePlayer[] {
    const parent = this.link?.parent as TimelinePlayer | undefined;
    return parent ? [this, ...parent.#lineage] : [this];
  }

  #resolve(position: Point | undefined): number {
    const last = this.#last;
    const start = last ? startOf(last) : 0;
    const end = last ? endOf(last) : 0;
    const time = resolvePosition(this, start, end, position);
    return time < Infinity ? time : invalid(
      "add",
      "position",
      "given, after an endless child",
      position,
      RangeError,
    );
  }

  #place(child: Clip, position: Point | undefined): void {
    this.root.read();
    const time = this.#resolve(position);
    if (!child.rate) invalid("add", "a child's speed", "greater than 0", 0);
    const lineage = this.#lineage;
    const height = child instanceof TimelinePlayer ? child.#height + 1 : 0;
    checkDepth("timeline", child, height + lineage.length);
    if (
      child.duration === Infinity && lineage.some(({ loop }) => loop.reversed)
    ) {
      invalid("add", "a reversed timeline's child", "finite", Infinity);
    }
    // Start values are read when it plays, but ends that cannot pair throw now.
    if (!height) {
      forEachTrack(child, (track) => {
        const { target, key } = track;
        const tail = this.#tails.get(target, key);
        track.bind(tail ? tail.valueFor(tail.to) : target[key]);
      });
    }

    if (child instanceof Player) retire(child);
    const { root } = this;
    forEachTrack(child, (track) => {
      this.#tails.set(track.target, track.key, track);
      if (root.live) root.storedContent.expect(track);
    });
    lineage.forEach((timeline, level) => {
      timeline.#height = Math.max(timeline.#height, height + level);
    });
    this.#last = child;
    this.storedContent.add(this, child, time);
    reflow(child);
    this.root.changed("structure");
  }
}

/** What `timeline` does, for any entry's values. */
export function startTimeline(
  values: Values,
  options: TimelineOptions,
): Player {
  const player = new TimelinePlayer(values, options);
  values.check("timeline", options, TIMELINE_OPTIONS);
  if (!player.driver.host) checkTween(values, "timeline", options.defaults);
  return player.launch(options, false);
}
