import { defaultScheduler } from "@lissom/scheduler";
import type { PlaybackOptions } from "@lissom/timeline";
import type { Change, Run } from "@lissom/timeline/host";
import { stylesBeside } from "../_compile/beside.ts";
import { type PagePlan, pagePlanOf } from "../_compile/plan.ts";
import type { Declaration } from "../_css/keywords.ts";
import type { Channel, User } from "../_element/channel.ts";
import { enqueue, flush, type Job } from "../_frame/queue.ts";
import type { Records } from "../_input/translate.ts";
import {
  align,
  compilerFor,
  createAnimations,
  type Source,
  suitsNative,
} from "./animations.ts";
import { Cost } from "./cost.ts";
import { Sleep } from "./sleep.ts";

export interface SyncSettings extends Records {
  native: boolean | undefined;
  reducedMotion: PlaybackOptions["reducedMotion"];
  protected: boolean;
  /** How fast the scheduler runs against the page's time, if that is known. */
  pace: (() => number) | undefined;
}

/** What a commit must look into. Each implies those before it. */
const CLOCK = 1;
const CHANNELS = 2;
const PLAN = 3;

/** Whether the engine is amid a frame, with no user's code to look at the page. */
let framing = false;

/** Lets the runs that end in a frame share its flush, until `flushForUser`. */
export function beginFrame(): void {
  framing = true;
}

export function flushForUser(): void {
  framing = false;
  flush();
}

const syncs = new WeakMap<Run, NativeSync>();

export function syncOf(run: Run): NativeSync | undefined {
  return syncs.get(run);
}

export function attachSync(run: Run, settings: SyncSettings): void {
  const sync = new NativeSync(run, settings);
  syncs.set(run, sync);
  if (run.live) sync.changed("start");
}

/**
 * The page's side of a playback. The engine stays in charge of time, events and
 * values; this has Web Animations show the same, for the channels where they can.
 */
export class NativeSync implements Job, User {
  readonly settings: SyncSettings;
  readonly cost: Cost = new Cost(this);
  readonly first = true;
  queued = false;
  /** What the native animations follow while the playback is paused. */
  source: Source | undefined;
  readonly #run: Run;
  readonly #sleep: Sleep;
  /** A channel that could not be compiled has an empty list. */
  readonly #natives = new Map<Channel, Animation[]>();
  #plan: PagePlan | undefined;
  /** Its last plan, which still holds if it is sought after its end. */
  #lastPlan: PagePlan | undefined;
  #followed: Source | undefined;
  /** How fast the native animations run. */
  #rate = 0;
  #wasSteady = false;
  #dirty = 0;
  /** Whether nothing needs frames. Unknown after anything that could alter it. */
  #quiet: boolean | undefined;

  constructor(run: Run, settings: SyncSettings) {
    this.settings = settings;
    this.#run = run;
    this.#sleep = new Sleep(run);
  }

  get animations(): Animation[] {
    return [...this.#natives.values()].flat();
  }

  get playing(): boolean {
    return this.#run.playback.state === "playing";
  }

  get following(): boolean {
    return this.cost.waiting;
  }

  stylesBeside(channel: Channel, value: string): Declaration[] {
    const now = Math.max(this.#run.timeShown, 0);
    return stylesBeside(this.#lastPlan!, channel, value, now);
  }

  catchUp(): void {
    this.#sleep.end();
  }

  touch(channel: Channel, key: string): void {
    // A part that it does not animate is fixed in its keyframes.
    if (this.#plan?.channels.get(channel)?.properties.has(key)) enqueue(this);
    else this.#markDirty(PLAN);
  }

  invalidate(): void {
    this.#markDirty(CHANNELS);
  }

  /** Drops its native animations until its next change, so that styles show. */
  letGo(): void {
    for (const channel of this.#natives.keys()) this.#release(channel);
  }

  changed(why: Change): void {
    const run = this.#run;
    this.#quiet = undefined;
    this.catchUp();
    if (why === "listeners") return;
    if (why === "timing" || why === "start" && !this.#lastPlan) this.cost.aim();
    else if (!this.playing) this.cost.hurry();
    if (why === "seek" || why === "pace") {
      this.#markDirty(run.steady === this.#wasSteady ? CLOCK : CHANNELS);
    } else if (run.live || this.#plan) this.#markDirty(PLAN);
    if (why === "end" && run.playback.state === "finished") this.#tidy();
    // Runs begin and timelines grow by the thousand, each with reads to do.
    // They share one flush.
    if (why !== "start" && why !== "structure" && !framing) flush();
  }

  commit(company = 1): void {
    const run = this.#run;
    const { state, speed, direction } = run.playback;
    const { native, pace } = this.settings;
    const playing = state === "playing";
    const source = playing ? undefined : this.source;
    const dirty = source === this.#followed ? this.#dirty : PLAN;
    this.#dirty = 0;
    this.#followed = source;
    if (dirty) {
      this.#quiet = undefined;
      this.catchUp();
    }
    if (dirty >= PLAN) this.#readPlan(company);
    if (dirty >= CHANNELS) this.#assign();
    if (!this.#natives.size || source) return;

    // Under a scheduler of unknown pace, they are held and set in each frame.
    const rate = playing && pace ? speed * direction * pace() : 0;
    this.#rate = rate;
    if (dirty || native && !pace) {
      const time = rate ? run.timeNow : run.timeShown;
      const now = defaultScheduler().now();
      const held = time === -Infinity ? -1 : Math.min(time, run.extent);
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

  /** Has a finished run give back what it is to clear, or has come back from. */
  #tidy(): void {
    const { cleared } = this.settings;
    const isBack = this.#run.playback.direction < 0;
    if (!cleared && !isBack) return;
    for (const [channel, { properties }] of pagePlanOf(this.#run).channels) {
      const snapshot = cleared?.get(channel);
      if (snapshot) channel.clear(properties.keys(), snapshot);
      else if (isBack) channel.stated = false;
    }
  }

  /** Reads the plan again, and lets go of the old one. */
  #readPlan(company: number): void {
    const old = this.#plan;
    const plan = this.#run.live ? pagePlanOf(this.#run) : undefined;
    this.#plan = plan;
    this.#lastPlan = plan ?? old ?? this.#lastPlan;
    for (const channel of old?.channels.keys() ?? []) {
      if (!plan?.channels.has(channel)) channel.leave(this);
    }
    this.letGo();
    for (const channel of plan?.channels.keys() ?? []) {
      if (!channel.users.has(this)) channel.join(this);
    }
    const { native, pace } = this.settings;
    if (plan && pace && native === undefined) this.cost.weigh(plan, company);
  }

  /** Shows natively each channel that suits, and that no other playback shares. */
  #assign(): void {
    const { playback, steady } = this.#run;
    const { duration } = playback;
    const { native, pace } = this.settings;
    this.#wasSteady = steady;
    if (!this.#plan) return;
    const { channels } = this.#plan;
    const source = this.#followed;
    const compile = compilerFor(channels.size, source ? undefined : duration);
    for (const [channel, plan] of channels) {
      const wanted = native ??
        (pace && (source || this.cost.pays(channel, playback)));
      const allowed = wanted && duration > 0 && steady;
      if (!allowed || channel.users.size > 1 || !suitsNative(channel, native)) {
        this.#release(channel);
      } else if (!this.#natives.has(channel)) {
        const list = createAnimations(channel, plan, compile, duration, source);
        this.#natives.set(channel, list);
        if (list.length) channel.handTo(this);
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
    const { channels, mixed } = this.#plan!;
    return !mixed && !this.#run.needsFrames &&
      [...channels.keys()].every(({ nativeOwner }) => nativeOwner === this);
  }
}
