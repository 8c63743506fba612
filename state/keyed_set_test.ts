import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { createKeyedSet } from "./mod.ts";

type Pin = { id: number; x: number };

const createPins = () => createKeyedSet((pin: Pin) => pin.id);

Deno.test("the changes rebuild each list of elements, even as a listener writes back", () => {
  const small = fc.integer({ min: 0, max: 4 });
  const lists = fc.array(fc.record({ id: small, x: small }));
  const calls = fc.array(fc.tuple(small, lists, fc.boolean()));
  fc.assert(
    fc.property(calls, (calls) => {
      const pins = createPins();
      const run = () => {
        const [kind, list] = calls.shift()!;
        if (kind === 0) pins.clear();
        else if (kind === 1) pins.remove(...list.map(({ id }) => id));
        else if (kind === 2) pins.replaceAll(list);
        else pins.putAll(list);
      };
      const mirror = new Map<number, Pin>();
      const matches = (list: readonly Pin[]) =>
        assertEquals(mirror, new Map(list.map((pin) => [pin.id, pin])));
      pins.changes.subscribe(() => calls[0]?.[2] && run());
      pins.changes.subscribe(({ type, id, element }) => {
        assertEquals(mirror.has(id), type !== "create");
        if (type === "delete") mirror.delete(id);
        else mirror.set(id, element);
      });
      pins.elements.subscribe(matches);
      while (calls.length) run();
      matches(pins.elements.get());
    }),
    { seed: 6 },
  );
});

Deno.test("a new order alone emits the elements, and no change", () => {
  const pins = createPins();
  pins.putAll([{ id: 1, x: 0 }, { id: 2, x: 0 }]);
  const first = pins.get(1);
  const log: unknown[] = [];
  pins.changes.subscribe((change) => log.push(change));
  pins.elements.subscribe((list) => log.push(list.map(({ id }) => id)));
  pins.replaceAll([{ id: 2, x: 0 }, { id: 1, x: 0 }]);
  pins.replaceAll(pins.elements.get());
  assertEquals(log, [[1, 2], [2, 1]]);
  assertStrictEquals(pins.get(1), first);
});

Deno.test("a listener that throws starves no other", () => {
  const pins = createPins();
  const sizes: number[] = [];
  pins.changes.subscribe(() => {
    throw new Error("oops");
  });
  pins.elements.subscribe(({ length }) => sizes.push(length));
  assertThrows(() => pins.put({ id: 1, x: 0 }), Error, "oops");
  assertEquals(sizes, [0, 1]);
});

Deno.test("a bad element is refused, and the set stays as it was", () => {
  const pins = createPins();
  const cyclic = () => {
    const pin = { id: 1, x: 0, self: {} };
    return pin.self = pin;
  };
  pins.put(cyclic());
  const fine = { id: 2, x: 0 };
  assertThrows(() => pins.replaceAll([fine, {} as Pin]), TypeError, "id");
  assertThrows(() => pins.putAll([fine, cyclic()]), RangeError, "no cycle");
  assertThrows(() => pins.putAll(fine as never), TypeError, "iterable");
  assertEquals([pins.size, pins.has(1)], [1, true]);
  assertThrows(() => createKeyedSet("id" as never), TypeError, "getId");
});

Deno.test("remove() refuses an element or a list in place of an id", () => {
  const pins = createPins();
  pins.put({ id: 1, x: 0 });
  for (const stray of [pins.get(1), [1]]) {
    assertThrows(() => pins.remove(1, stray as never), TypeError, "an id");
  }
  assertEquals(pins.size, 1);
});
