import { defaultScheduler } from "@lissom/scheduler";
import type { PlaybackOptions } from "@lissom/timeline";
import type { Player } from "@lissom/timeline/internal";
import { enqueue, flush, type Job } from "../_frame/queue.ts";
import type { Channel, User } from "../_element/channel.ts";
import { valuesAt } from "../_compile/effects.ts";
import {
  align,
  createAnimations,
  type Source,
  suitsNative,
} from "./animations.ts";
import {
  clipsOf,
  fingerprintOf,
  type PagePlan,
  planOf,
} from "../_compile/plan.ts";
import { Sleep } from "./sleep.ts";
import type { Context } from "../_input/translate.ts";

export interface SyncSettings {
  native: boolean | undefined;
  reducedMotion: PlaybackOptions["reducedMotion"];
  context: Context;
  protected: boolean;
  /** How fast the scheduler runs against the page's time, if that is known. */
  pace: (() => number) | undefined;
}

/** What a commit must look into. Each implies those before it. */
const CLOCK = 1;
const CHANNELS = 2;
const PLAN = 3;

const syncs = new WeakMap<object, NativeSync>();

export function syncOf(player: object): NativeSync | undefined {
  return syncs.get(player);
}

/**
 * The page's side of a playback. The engine stays in charge of time, events and
 * values; this has Web Animations show the same, for the channels where they can.
 */
export class NativeSync implements Job, User {
  readonly settings: SyncSettings;
  queued = false;
  /** What the native animations follow while the playback is paused. */
  source: Source | undefined;
  readonly #player: Player;
  readonly #sleep: Sleep;
  /** A channel that could not be compiled has an empty list. */
  readonly #natives = new Map<Channel, Animation[]>();
  #plan: PagePlan | undefined;
  #fingerprint: unknown[] = [];
  #followed: Source | undefined;
  #starting = false;
  #jumps = 0;
  /** How fast the native animations run. */
  #rate = 0;
  #wasSteady = false;
  #dirty = 0;
  /** Whether nothing needs frames. Unknown after anything that could alter it. */
  #quiet: boolean | undefined;

  constructor(player: Player, settings: SyncSettings) {
    this.settings = settings;
    this.#player = player;
    this.#sleep = new Sleep(player);
    syncs.set(player, this);
    player.on("read", () => this.catchUp());
    player.on("change", () => this.#changed());
    player.on("prepare", () => {
      this.#starting = true;
      this.#fingerprint = [];
    });
  }

  get animations(): Animation[] {
    return [...this.#natives.values()].flat();
  }

  catchUp(): void {
    this.#sleep.end();
  }

  /** Readies it for a new listener, which may need frames. */
  wake(): void {
    this.#quiet = undefined;
    this.catchUp();
  }

  touch(channel: Channel, key: string): void {
    // A part that it does not animate is fixed in its keyframes.
    if (this.#plan?.parts.get(channel)?.lanes.has(key)) return enqueue(this);
    this.#fingerprint = [];
    this.#markDirty(PLAN);
  }

  invalidate(): void {
    this.#markDirty(CHANNELS);
  }

  commit(): void {
    const player = this.#player;
    const { native, pace } = this.settings;
    const playing = player.status === "playing";
    const source = playing ? undefined : this.source;
    const dirty = source === this.#followed ? this.#dirty : PLAN;
    this.#dirty = 0;
    if (dirty) this.wake();
    if (dirty >= PLAN) this.#review(source);
    if (dirty >= CHANNELS) this.#assign();
    if (!this.#natives.size || source) return;

    // Under a scheduler of unknown pace, they are held and set in each frame.
    const rate = this.#rate = playing && pace
      ? player.rate * player.heading * pace()
      : 0;
    if (dirty || native && !pace) {
      const time = rate
        ? player.timeAt(player.driver.scheduler.now())
        : player.at;
      const now = defaultScheduler().now();
      const held = time === -Infinity ? -1 : Math.min(time, player.extent);
      for (const animation of this.animations) {
        align(animation, Number.isFinite(time) ? time : held, rate, now);
      }
    }
    if (!rate || !(this.#quiet ??= this.#isQuiet())) return;
    // This may be a flush for a callback, with the playhead on its way.
    Promise.resolve().then(() => {
      if (this.#quiet && !this.#dirty) this.#sleep.begin(this.#rate);
    });
  }

  #markDirty(dirty: number): void {
    if (dirty > this.#dirty) this.#dirty = dirty;
    enqueue(this);
  }

  #changed(): void {
    const player = this.#player;
    const starting = this.#starting;
    this.#starting = false;
    // A takeover or a signal comes unannounced, and the engine renders no more
    // of what it has lost. Those values are left where the browser had them.
    if (this.#sleep.asleep && !player.link) {
      const { time } = this.#sleep;
      for (const part of this.#plan!.parts.values()) {
        Object.assign(part.view, valuesAt(part, time));
      }
      if (player.ended) player.at = time;
    }
    this.catchUp();
    // A seek, which may come in every frame, moves nothing but the playhead.
    const sought = this.#jumps !== player.epoch && player.live && !starting;
    this.#jumps = player.epoch;
    if (player.live || this.#plan) {
      this.#markDirty(
        sought && this.#isSteady === this.#wasSteady ? CLOCK : PLAN,
      );
    }
    // Runs begin by the thousand, each with reads to do. They share one flush.
    if (!starting) flush();
  }

  /** False while reduced motion has the playhead overdue at the end. */
  get #isSteady(): boolean {
    const { status, offset, at } = this.#player;
    return at < Infinity && (status !== "playing" || Number.isFinite(offset));
  }

  /** Reads the plan again, if it has changed, and lets go of the old one. */
  #review(source: Source | undefined): void {
    const player = this.#player;
    const old = this.#plan;
    const fingerprint = player.live
      ? [source, this.#wasSteady = this.#isSteady, ...fingerprintOf(player)]
      : [];
    this.#followed = source;
    if (
      fingerprint.length && fingerprint.length === this.#fingerprint.length &&
      fingerprint.every((item, index) => item === this.#fingerprint[index])
    ) return;
    this.#fingerprint = fingerprint;
    for (const channel of this.#natives.keys()) this.#release(channel);
    const plan = this.#plan = player.live ? planOf(player) : undefined;
    for (const channel of old?.parts.keys() ?? []) {
      if (plan?.parts.has(channel)) continue;
      channel.users.delete(this);
      for (const user of channel.users) user.invalidate();
    }
    for (const channel of plan?.parts.keys() ?? []) {
      if (channel.users.has(this)) continue;
      channel.nativeOwner?.invalidate();
      channel.users.add(this);
    }
  }

  /** Shows natively each channel that suits, and that no other playback shares. */
  #assign(): void {
    const { duration } = this.#player;
    const { native, pace } = this.settings;
    const allowed = (native ?? !!pace) && duration > 0 && this.#isSteady;
    for (const [channel, part] of this.#plan?.parts ?? []) {
      if (!allowed || channel.users.size > 1 || !suitsNative(channel, native)) {
        this.#release(channel);
      } else if (!this.#natives.has(channel)) {
        const list = createAnimations(channel, part, duration, this.#followed);
        this.#natives.set(channel, list);
        if (list.length) channel.nativeOwner = this;
      }
    }
  }

  #release(channel: Channel): void {
    const animations = this.#natives.get(channel);
    this.#natives.delete(channel);
    if (!animations?.length) return;
    // The style comes first, so that nothing ever shows the value from before.
    channel.nativeOwner = undefined;
    channel.commit();
    for (const animation of animations) animation.cancel();
  }

  #isQuiet(): boolean {
    const { parts, mixed } = this.#plan!;
    return !mixed &&
      [...parts.keys()].every(({ nativeOwner }) => nativeOwner === this) &&
      !clipsOf(this.#player).some(({ listeners }) =>
        listeners?.some(({ event }) => event === "update")
      );
  }
}
