import { assertEquals } from "@std/assert";
import {
  animate,
  createStateTrack,
  createTestScheduler,
  observe,
} from "@lissom/lissom";
import { from, map, of } from "rxjs";

Deno.test("transitions are placed by delay, by end time, or by any two of start, end and duration", () => {
  const { stateAt, duration } = createStateTrack({
    a: 0,
    b: 0,
    c: 0,
    d: 0,
    e: 0,
  }, [
    { to: { a: 8 }, delay: 100, duration: 200 },
    { to: { b: 8 }, end: 700 },
    { to: { c: 8 }, start: 200, end: 1000 },
    { to: { d: 8 }, start: 100, duration: 800 },
    { to: { e: 8 }, end: 800, duration: 400 },
  ]);
  assertEquals(duration, 1000);
  assertEquals(stateAt(500), { a: 8, b: 4, c: 3, d: 4, e: 2 });
  assertEquals(stateAt(200), { a: 4, b: 0, c: 0, d: 1, e: 0 });
});

Deno.test("times are seconds, clock times or shares, and the state is there at any time", () => {
  const { stateAt } = createStateTrack({ x: 0 }, [
    { to: { x: 10 }, start: "0:01", end: "75%" },
  ], { duration: "4s" });
  assertEquals(
    ["2s", 9000, "50%", -1, "0:03"].map((time) => stateAt(time).x),
    [5, 10, 5, 0, 10],
  );
});

const createLoop = () =>
  createStateTrack({ x: 0 }, [{ to: { x: 10 }, duration: "1s" }], {
    loop: true,
    timeKey: "time",
  });

Deno.test("an RxJS stream of times maps to looping states that carry their time", () => {
  const states: object[] = [];
  of(0, 500, 1200).pipe(map(createLoop().stateAt))
    .subscribe((state) => states.push(state));
  assertEquals(states, [
    { x: 0, time: 0 },
    { x: 5, time: 500 },
    { x: 2, time: 200 },
  ]);
});

Deno.test("the stream of times can be an animation, which ends with its subscription", () => {
  const scheduler = createTestScheduler();
  const times = observe(() => animate({ to: 4000, duration: 4000, scheduler }));
  const xs: number[] = [];
  const subscription = from(times).pipe(map(createLoop().stateAt))
    .subscribe(({ x }) => xs.push(x));
  scheduler.tick(500);
  scheduler.tick(750);
  subscription.unsubscribe();
  assertEquals([xs, scheduler.active], [[0, 5, 2.5], false]);
});
