/**
 * The part of `@std/testing/time` that the tests use, for machines without JSR.
 *
 * It keeps the traits of the original that a scheduler can trip over: it leaves
 * `performance.now` alone, floors delays, numbers its timers from 1, and
 * installs the very same functions for every instance.
 */
import { type Clock, createClock } from "@sinonjs/fake-timers";

type TimerId = ReturnType<Clock["setTimeout"]>;

const real = { Date, setTimeout, clearTimeout, setInterval, clearInterval };
let installed: { clock: Clock; timers: TimerId[] } | undefined;

function current(): NonNullable<typeof installed> {
  if (!installed) throw new Error("Time is not faked");
  return installed;
}

function clear(id: number): void {
  const { clock, timers } = current();
  const timer = timers[id - 1];
  if (timer) clock.clearTimeout(timer);
}

const fake = {
  Date: new Proxy(Date, {
    construct: (target, args) =>
      Reflect.construct(target, args.length ? args : [current().clock.now]),
    get: (target, key) =>
      key === "now" ? () => current().clock.now : Reflect.get(target, key),
  }),
  setTimeout(callback: () => void, delay = 0): number {
    const { clock, timers } = current();
    return timers.push(clock.setTimeout(callback, Math.floor(delay)));
  },
  setInterval(callback: () => void, delay = 0): number {
    const { clock, timers } = current();
    const interval = Math.max(1, Math.floor(delay));
    return timers.push(clock.setInterval(callback, interval));
  },
  clearTimeout: clear,
  clearInterval: clear,
};

export class FakeTime {
  constructor(start: number = real.Date.now()) {
    if (installed) throw new Error("Time is already faked");
    installed = { clock: createClock(start, Infinity), timers: [] };
    Object.assign(globalThis, fake);
  }

  get now(): number {
    return current().clock.now;
  }

  tick(ms = 0): void {
    current().clock.tick(ms);
  }

  async tickAsync(ms = 0): Promise<void> {
    await this.runMicrotasks();
    this.tick(ms);
  }

  runMicrotasks(): Promise<void> {
    return new Promise((resolve) => real.setTimeout.call(null, resolve, 0));
  }

  /** Advances to the next timer, and says whether there was one. */
  next(): boolean {
    const { clock } = current();
    const pending = clock.countTimers() > 0;
    if (pending) {
      clock.next();
      clock.tick(0);
    }
    return pending;
  }

  runAll(): void {
    while (this.next());
  }

  restore(): void {
    current();
    installed = undefined;
    Object.assign(globalThis, real);
  }

  [Symbol.dispose](): void {
    this.restore();
  }
}
