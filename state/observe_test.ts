import {
  assert,
  assertEquals,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { createTestScheduler } from "@lissom/scheduler";
import { animate, timeline, tween } from "@lissom/timeline";
import { firstValueFrom, from, map, take, toArray } from "rxjs";
import { get } from "svelte/store";
import { observe } from "./mod.ts";

Deno.test("RxJS takes an observed animation, and gets its values without delay", () => {
  const scheduler = createTestScheduler();
  const log: unknown[] = [];
  from(observe(animate({ to: 10, duration: 100, scheduler })))
    .pipe(map((x) => x * 2))
    .subscribe({ next: (x) => log.push(x), complete: () => log.push("done") });
  while (scheduler.tick(50));
  assertEquals(log, [0, 10, 20, "done"]);
});

Deno.test("a polyfilled Symbol.observable is served too", () => {
  const symbol = Symbol("observable");
  Object.assign(Symbol, { observable: symbol });
  try {
    const values = observe(animate({ autoplay: false }));
    assertEquals(Reflect.get(values, symbol)().subscribe, values.subscribe);
  } finally {
    Reflect.deleteProperty(Symbol, "observable");
  }
});

Deno.test("unsubscribing cancels what the subscription started, and only that", async () => {
  const scheduler = createTestScheduler();
  const start = () => animate({ duration: 100, repeat: Infinity, scheduler });
  const taken = firstValueFrom(from(observe(start)).pipe(take(2), toArray()));
  assertEquals(scheduler.tick(50), false);
  assertEquals(await taken, [0, 0.5]);
  assertEquals([get(observe(start)), scheduler.active], [0, false]);

  using shared = start();
  observe(shared).subscribe(() => {}).unsubscribe();
  assertEquals(shared.state, "playing");
});

Deno.test("a timeline is played for its subscriber only if it was made for it", () => {
  const scheduler = createTestScheduler();
  const make = () => timeline({ scheduler }).add({ duration: 100 });
  observe(make()).subscribe(() => {});
  assert(!scheduler.active);
  const seen: number[] = [];
  observe(make).subscribe((progress) => seen.push(progress));
  scheduler.tick(100);
  assertEquals(seen, [0, 1]);
});

Deno.test("leaving a for-await loop cancels its animation", async () => {
  const scheduler = createTestScheduler();
  for await (const x of observe(() => animate({ duration: 100, scheduler }))) {
    if (x >= 0.5) break;
    scheduler.tick(25);
  }
  assert(!scheduler.active);
});

Deno.test("an iterator can be ended while it waits", async () => {
  const scheduler = createTestScheduler();
  const values = observe(() => animate({ scheduler }))[Symbol.asyncIterator]();
  await values.next();
  const waiting = values.next();
  await values.return!();
  assertEquals([(await waiting).done, scheduler.active], [true, false]);
});

Deno.test("a slow reader of a tween gets a snapshot of every frame", async () => {
  using time = new FakeTime();
  const values = observe(tween({ x: 0 }, { x: 30 }, { duration: 50 }));
  const iterator = values[Symbol.asyncIterator]();
  time.runAll();
  const seen = await Array.fromAsync({
    [Symbol.asyncIterator]: () => iterator,
  });
  // Frames fall on the whole milliseconds of a 60 Hz grid: 17, 34 and 50.
  assertEquals(seen.map(({ x }) => x.toFixed(1)), [
    "0.0",
    "10.2",
    "20.4",
    "30.0",
  ]);
  assertStrictEquals(values.get(), seen.at(-1));
});

Deno.test("a cancelled run completes, and one that has ended gives its last value", () => {
  const scheduler = createTestScheduler();
  const playback = animate({ duration: 100, scheduler });
  const log: unknown[] = [];
  const observer = {
    next: (x: number) => log.push(x),
    complete: () => log.push("done"),
  };
  observe(playback).subscribe(observer);
  scheduler.tick(50);
  playback.cancel();
  observe(playback).subscribe(observer);
  assertEquals(log, [0, 0.5, "done", 0.5, "done"]);
});

Deno.test("a failed run is an error to its readers", async () => {
  const scheduler = createTestScheduler({ onError() {} });
  const failing = animate({ ease: () => NaN, scheduler });
  const read = Array.fromAsync(observe(failing));
  scheduler.tick();
  await assertRejects(() => read, Error, "has failed");
});

Deno.test("observe() refuses what is no playback", () => {
  assertThrows(() => observe(null as never), TypeError, "playback");
  assertThrows(() => observe(() => 1 as never).subscribe({}), TypeError);
});
