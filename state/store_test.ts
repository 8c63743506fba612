import {
  assertEquals,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { derived, get } from "svelte/store";
import { createStore } from "./mod.ts";

Deno.test("a listener that writes back causes no lost or out-of-order update", () => {
  const store = createStore({ n: 0, double: 0 });
  const logs: string[][] = [[], [], []];
  for (const log of logs) {
    store.subscribe(({ n, double }) => {
      if (log === logs[1]) store.set({ double: n * 2 });
      log.push(`${n} ${double}`);
    });
  }
  store.set({ n: 1 });
  for (const log of logs) assertEquals(log, ["0 0", "1 0", "1 2"]);
});

Deno.test("a write during the replay reaches the listener after the replay", () => {
  const store = createStore({ n: 0 });
  const log: number[] = [];
  store.subscribe(({ n }) => {
    if (n < 2) store.set({ n: n + 1 });
    log.push(n);
  });
  assertEquals(log, [0, 1, 2]);
});

Deno.test("one who joins during an emission gets nothing older, and one who leaves nothing more", () => {
  const store = createStore({ n: 0 });
  const late: number[] = [];
  const left: number[] = [];
  store.subscribe(({ n }) => {
    if (n !== 1) return;
    leave();
    store.set({ n: 2 });
    store.subscribe(({ n }) => late.push(n));
  });
  const leave = store.subscribe(({ n }) => left.push(n));
  store.set({ n: 1 });
  assertEquals([late, left], [[2], [0]]);
});

Deno.test("a listener that throws starves no other, and its error surfaces", () => {
  const errors: unknown[] = [];
  for (const onError of [undefined, (error: unknown) => errors.push(error)]) {
    const store = createStore({ n: 0 }, { onError });
    const log: number[] = [];
    store.subscribe(({ n }) => {
      if (n === 1) throw new Error("oops");
    });
    store.observe("n").subscribe((n) => log.push(n));
    if (onError) store.set({ n: 1 });
    else assertThrows(() => store.set({ n: 1 }), Error, "oops");
    store.set({ n: 2 });
    assertEquals(log, [0, 1, 2]);
  }
  assertEquals(errors.length, 1);
});

Deno.test("a subscribe() that throws leaves no subscription", () => {
  const store = createStore({ n: 0 });
  let calls = 0;
  assertThrows(() =>
    store.observe("n").subscribe(() => {
      throw new Error(`call ${++calls}`);
    })
  );
  store.set({ n: 1 });
  assertEquals(calls, 1);
});

Deno.test("data is compared by content, and instances by identity", () => {
  const data = () => ({
    list: [1, { a: NaN }],
    when: new Date(5),
    map: new Map([[1, new Set([2])]]),
    bytes: new Uint8Array([1]),
  });
  const store = createStore({ ...data(), url: new URL("a:one") });
  const before = store.get();
  store.set(data());
  assertStrictEquals(store.get(), before);
  const changes = [
    { when: new Date(6) },
    { map: new Map([[1, new Set([3])]]) },
    { bytes: new Uint8Array([2]) },
    { url: new URL("a:two") },
  ];
  let emissions = -1;
  store.subscribe(() => emissions++);
  changes.forEach(store.set);
  assertEquals(emissions, 4);
});

Deno.test("a selection's snapshot is the same object until one of its fields changes", () => {
  const store = createStore({ a: 0, b: [0], c: 0 });
  const { get } = store.observe("a", "b");
  const before = get();
  store.set({ b: [0], c: 1 });
  assertStrictEquals(get(), before);
  store.set({ a: 1 });
  assertEquals(get(), { a: 1, b: [0] });
});

Deno.test("an async apply keeps what was set meanwhile, and sets nothing if it fails", async () => {
  const store = createStore({ a: 0, b: 0 });
  const applied = store.apply(({ a }) => Promise.resolve({ a: a + 1 }));
  store.set({ b: 1 });
  await applied;
  await assertRejects(() => store.apply(() => Promise.reject(new Error("no"))));
  assertEquals(store.get(), { a: 1, b: 1 });
});

Deno.test("Svelte takes a store and its selections", () => {
  const store = createStore({ a: 1, b: 2 });
  const sum = derived([store.observe("a"), store], ([a, { b }]) => a + b);
  const sums: number[] = [];
  const stop = sum.subscribe((value) => sums.push(value));
  store.set({ b: 5 });
  stop();
  assertEquals([sums, get(store)], [[3, 6], { a: 1, b: 5 }]);
});

Deno.test("unknown keys are refused, and the state stays as it was", () => {
  const store = createStore({ n: 0, list: [{}], id: "a" as string | null });
  assertThrows(
    // @ts-expect-error: there is no such key.
    () => store.set({ n: 1, m: 1 }),
    TypeError,
    "one of [n, list, id]",
  );
  // @ts-expect-error: there is no such key.
  assertThrows(() => store.observe("m"), TypeError, 'received "m"');
  // @ts-expect-error: it is no listener.
  assertThrows(() => store.subscribe(1), TypeError, "observer");
  assertThrows(() => store.set(JSON.parse('{"__proto__":{}}')), TypeError);
  assertThrows(() => createStore([1]), TypeError, "initial");
  store.set({ id: null });
  assertEquals(store.get(), { n: 0, list: [{}], id: null });
});

Deno.test("a field takes each kind of value that its type allows", () => {
  const store = createStore({ width: 10 as number | "auto" | number[] });
  const heard: unknown[] = [];
  store.observe("width").subscribe((width) => heard.push(width));
  for (const width of ["auto" as const, [1], 5]) store.set({ width });
  assertEquals(heard, [10, "auto", [1], 5]);
});

Deno.test("a field that is assigned on the state and then set, as Svelte does, emits", () => {
  const store = createStore({ n: 0 });
  const heard: number[] = [];
  store.observe("n").subscribe((n) => heard.push(n));
  store.set(Object.assign(get(store), { n: 1 }));
  store.apply((state) => void Object.assign(state, { n: 2 }));
  assertEquals(heard, [0, 1, 2]);
});
