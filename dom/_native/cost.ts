/**
 * Where going native costs more than it saves. Making an `Animation`, giving it a
 * layer and releasing it takes about as long as a second of scripted frames.
 *
 * Justified by `reveal`, `springs`, `timeline` and `redirect` of `npm run bench:page`.
 */
import { defaultScheduler } from "@lissom/scheduler";
import type { Playback } from "@lissom/timeline";
import type { PagePlan } from "../_compile/plan.ts";
import { isBrowser } from "../_css/inline.ts";
import type { Channel, User } from "../_element/channel.ts";
import { StyleChannel } from "../_element/style_channel.ts";

/** To make more animations than this would hold up several frames. */
const CROWD = 256;
/** What is over within this many ms does not earn that back. */
const BRIEF = 2000;
/** A channel that gets new ends within this many ms is likely to get more. */
const RESTLESS = 50;

/** Weighs that for one playback. */
export class Cost {
  readonly #user: User;
  /** Whether it has got new ends since its plan was read. */
  #aimed = false;
  /** The most channels that it has had, or playbacks that came in a flush with it. */
  #count = 0;
  #stopWaiting: (() => void) | undefined;

  constructor(user: User) {
    this.#user = user;
  }

  /** Whether it waits for the playback's ends to stop changing. */
  get waiting(): boolean {
    return !!this.#stopWaiting;
  }

  /** Hears that the playback has new ends. */
  aim(): void {
    this.#aimed = true;
    this.hurry();
  }

  /** Hears of a new plan, and waits if its ends are likely to change again. */
  weigh({ channels }: PagePlan, company: number): void {
    this.#count = Math.max(this.#count, channels.size, company);
    const aimed = this.#aimed;
    this.#aimed = false;
    if (!aimed || !this.#user.playing || !isBrowser()) return;
    const scheduler = defaultScheduler();
    const now = scheduler.now();
    for (const channel of channels.keys()) {
      if (now - channel.aimedAt < RESTLESS) {
        this.#stopWaiting ??= scheduler.onFrame((time) => {
          if (time >= now + RESTLESS) this.hurry();
        });
      }
      channel.aimedAt = now;
    }
  }

  /** Waits no longer. */
  hurry(): void {
    if (!this.#stopWaiting) return;
    this.#stopWaiting();
    this.#stopWaiting = undefined;
    this.#user.invalidate();
  }

  /** Whether a channel is worth showing natively just now. */
  pays(channel: Channel, playback: Playback): boolean {
    // A layout animation's layers cost more in each frame than a style does.
    const isBriefCrowd = this.#count > CROWD &&
      channel instanceof StyleChannel &&
      playback.duration <= BRIEF * playback.speed;
    return !this.waiting && !isBriefCrowd;
  }
}
