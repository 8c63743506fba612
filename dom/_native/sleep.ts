import type { Run } from "@lissom/timeline/host";

/** It wakes this many ms early, so that an event gets the frame that is its due. */
const LEAD = 34;
/** How far ahead events are looked for, in ms of the playback's time. */
const HORIZON = 4000;
/** Longer delays overflow a timer. */
const LONGEST = 2 ** 30;

/** Those due within this many ms share a timer, which is costly by the thousand. */
const SLOT = 32;

interface Alarm {
  slot: number;
  timer: ReturnType<typeof setTimeout>;
  sleepers: Set<Sleep>;
}

const alarms = new Map<number, Alarm>();

/** The alarm that rings in `wait` ms, or up to a slot sooner. */
function alarmIn(wait: number): Alarm {
  const now = performance.now();
  const slot = Math.floor((now + Math.min(wait, LONGEST)) / SLOT);
  if (!alarms.has(slot)) {
    const sleepers = new Set<Sleep>();
    const ring = (): void => sleepers.forEach((sleeper) => sleeper.end());
    const timer = setTimeout(ring, slot * SLOT - now);
    alarms.set(slot, { slot, timer, sleepers });
  }
  return alarms.get(slot)!;
}

/**
 * Takes a playback off its scheduler while the browser shows all of it, so that
 * it costs the main thread nothing until its next event.
 */
export class Sleep {
  readonly #run: Run;
  #alarm: Alarm | undefined;
  #resume: (() => void) | undefined;

  constructor(run: Run) {
    this.#run = run;
  }

  /** Falls asleep, unless an event is near. `rate` is against the page's time. */
  begin(rate: number): void {
    const run = this.#run;
    if (this.#alarm || run.playback.state !== "playing") return;
    const due = run.nextEventTime(HORIZON);
    const wait = (due - run.timeNow) / rate - LEAD;
    if (!(wait > LEAD)) return;
    this.#alarm = alarmIn(wait);
    this.#alarm.sleepers.add(this);
    this.#resume = run.suspend(due);
  }

  /** Wakes, and renders the present without firing anything. */
  end(): void {
    if (!this.#alarm) return;
    const { slot, timer, sleepers } = this.#alarm;
    this.#alarm = undefined;
    sleepers.delete(this);
    if (!sleepers.size) {
      clearTimeout(timer);
      alarms.delete(slot);
    }
    this.#resume!();
  }
}
