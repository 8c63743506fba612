import { type Player, stopsOf } from "@lissom/timeline/internal";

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
  readonly #player: Player;
  #alarm: Alarm | undefined;
  /** The time of the next event, which only a frame may cross. */
  #due = 0;

  constructor(player: Player) {
    this.#player = player;
  }

  get asleep(): boolean {
    return !!this.#alarm;
  }

  /** Where the playhead would be, had it been moved. */
  get time(): number {
    const player = this.#player;
    const { heading } = player;
    const time = player.timeAt(player.driver.scheduler.now());
    return heading * Math.max(
      Math.min(heading * time, heading * this.#due - 1e-3),
      heading * Math.max(player.at, 0),
    );
  }

  /** Falls asleep, unless an event is near. `rate` is against the page's time. */
  begin(rate: number): void {
    const player = this.#player;
    const { heading, delay, duration, started, status, driver } = player;
    if (this.asleep || status !== "playing" || !started && heading < 0) return;
    const at = Math.max(player.at, 0);
    let due = !started ? delay : heading > 0 ? duration : 0;
    if (player.eventful) {
      due = heading * Math.min(heading * due, heading * at + HORIZON);
      due = stopsOf(player, at, due, heading, player.placed)[0]?.time ?? due;
    }
    const wait = (due - player.timeAt(driver.scheduler.now())) / rate - LEAD;
    if (!(wait > LEAD)) return;
    this.#due = due;
    this.#alarm = alarmIn(wait);
    this.#alarm.sleepers.add(this);
    driver.remove(player);
  }

  /** Wakes, and renders the present without firing anything. */
  end(): void {
    if (!this.#alarm) return;
    const player = this.#player;
    const { slot, timer, sleepers } = this.#alarm;
    this.#alarm = undefined;
    sleepers.delete(this);
    if (!sleepers.size) {
      clearTimeout(timer);
      alarms.delete(slot);
    }
    if (player.status !== "playing") return;
    player.driver.add(player);
    player.render(this.time);
  }
}
