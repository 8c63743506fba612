import { invalid } from "@lissom/scheduler/internal";
import { createAnimation, withSpring } from "./animation.ts";
import { Clip, NOTHING } from "../_clip/clip.ts";
import { withDefaults } from "../_value/defaults.ts";
import { rowOf, type Table } from "../_compose/lanes.ts";
import { Player } from "../_play/player.ts";
import { isReserved, resolvePosition } from "../_time/position.ts";
import { TimelineContent } from "../_compose/timeline_content.ts";
import { endOf, startOf } from "../_compose/sequence.ts";
import { checkDepth } from "../_value/shape.ts";
import { BEFORE, readTiming } from "../_time/timing.ts";
import type { Track } from "../_track/track.ts";
import { createTween, forEachTrack } from "./tween.ts";
import { checkObject } from "./value_player.ts";
import type { Defaults, TimelineOptions } from "../timeline.ts";
import type { TweenSettings } from "../tween_types.ts";
import type { Point } from "../types.ts";

const INSTANT = { duration: 0 };

/** Has a timeline, and those that hold it, take in a child's new timing. */
function reflow(child: Clip): void {
  const parent = child.link?.parent;
  if (!parent) return;
  const score = parent.content as TimelineContent;
  score.unsorted = score.unbound = true;
  parent.passDuration = Math.max(parent.passDuration, endOf(child));
  reflow(parent);
}

/** Has a playback give up playing by itself, in silence, to be a child. */
function retire(player: Player): void {
  player.driver.remove(player);
  if (player.live) player.content.release?.(player);
  player.run?.resolve("replaced");
  // Nothing that ends runs, such as a signal, can then end this one.
  player.status = "replaced";
  player.at = BEFORE;
  player.emit("change");
}

/** The class behind every `Timeline`. */
export class TimelinePlayer extends Player {
  declare content: TimelineContent;
  readonly labels: Map<string, number> = new Map();
  declare readonly defaults: Defaults | undefined;
  /** How many levels of timelines lie in it. */
  #height = 0;
  #last: Clip | undefined;
  /** The track last added for each property, which the next must pair with. */
  readonly #tails: Table<Track> = new Map();

  constructor(options: TimelineOptions) {
    checkObject("options", options);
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
    this.on("prepare", () => this.content.bind());
  }

  add(child: object, position?: Point): this {
    if (!(child instanceof Player)) {
      const options = withDefaults(withSpring(child), this.defaults);
      return this.#place(createAnimation(options), position);
    }
    if (child === this.root || child.link) {
      const requirement = "in no timeline yet, and no timeline can hold itself";
      invalid("add", "child", requirement, child);
    }
    return this.#place(child, position);
  }

  to(
    targets: unknown,
    props: unknown,
    options: TweenSettings = {},
    position?: Point,
  ): this {
    const settings = withDefaults(options, this.defaults);
    return this.#place(createTween(targets, props, settings), position);
  }

  set(targets: unknown, props: unknown, position?: Point): this {
    return this.#place(createTween(targets, props, INSTANT, true), position);
  }

  label(name: string, position?: Point): this {
    if (typeof name !== "string" || isReserved(name.trim())) {
      invalid("add a label", "name", "text that is no position", name);
    }
    this.labels.set(name.trim(), this.#resolve(position));
    this.root.emit("change");
    return this;
  }

  call(callback: () => void, position?: Point): this {
    const clip = new Clip(readTiming(INSTANT), NOTHING);
    clip.on("complete", callback, "callback");
    return this.#place(clip, position);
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

  #place(child: Clip, position: Point | undefined): this {
    const time = this.#resolve(position);
    if (!child.rate) invalid("add", "a child's speed", "greater than 0", 0);
    const holders = this.#lineage;
    const height = child instanceof TimelinePlayer ? child.#height + 1 : 0;
    checkDepth("timeline", child, height + holders.length);
    if (
      child.duration === Infinity && holders.some(({ loop }) => loop.reversed)
    ) {
      invalid("add", "a reversed timeline's child", "finite", Infinity);
    }
    // Start values are read when it plays, but ends that cannot pair throw now.
    if (!height) {
      forEachTrack(child, (track) => {
        const { target, key } = track;
        const tail = this.#tails.get(key)?.get(target);
        track.bind(tail ? tail.valueFor(tail.to) : target[key]);
      });
    }

    if (child instanceof Player) retire(child);
    forEachTrack(
      child,
      (track) => rowOf(this.#tails, track.key).set(track.target, track),
    );
    holders.forEach((holder, level) => {
      holder.#height = Math.max(holder.#height, height + level);
    });
    this.content.add(this, this.#last = child, time);
    reflow(child);
    this.root.emit("change");
    return this;
  }
}
