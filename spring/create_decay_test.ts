import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertThrows,
} from "@std/assert";
import fc from "fast-check";
import { createDecay, createSpring } from "./mod.ts";

Deno.test("a free glide slows exponentially", () => {
  const decay = createDecay({ from: 10, velocity: -800, timeConstant: "0.5s" });
  assertEquals(decay.to, -390);
  assertAlmostEquals(decay.position(500), -390 + 400 / Math.E);
  assertAlmostEquals(decay.velocity(1000), -800 / Math.E ** 2);
  assertAlmostEquals(decay.duration, 500 * Math.log(2000));
});

Deno.test("a value at rest takes no time, unless it has to snap or come inside", () => {
  assertEquals(createDecay({ from: 7 }).duration, 0);
  assertEquals(createDecay({ from: 7 }).position(0), 7);
  for (const options of [{ snap: 10 }, { min: 10 }]) {
    const decay = createDecay({ from: 7, ...options });
    assertEquals(decay.to, 10);
    assert(decay.position(100) > 7 && decay.position(100) < 10);
  }
});

Deno.test("snap takes a step, a list or a function", () => {
  const rest = (options: object) =>
    createDecay({ from: 0, velocity: 1000, ...options }).to;
  assertEquals(rest({ snap: 50 }), 350);
  assertEquals(rest({ snap: 0.1, velocity: 1 }), 0.3);
  assertEquals(rest({ snap: [1000, 280, 0] }), 280);
  assertEquals(rest({ snap: (value: number) => value + 1 }), 326);
  assertEquals(rest({ snap: [0, 100, 300], max: 180 }), 100);
  assertEquals(rest({ snap: 100, max: 180 }), 180);
});

Deno.test("a glide that snaps short does not overshoot", () => {
  const decay = createDecay({ from: 0, velocity: 1000, snap: [150] });
  for (let ms = 0; ms < decay.duration; ms += 10) {
    assert(decay.position(ms) <= 150);
  }
});

Deno.test("a glide that crosses a bound is pulled back by the spring", () => {
  const spring = { stiffness: 300, damping: 20 };
  const decay = createDecay({
    from: 0,
    velocity: 1000,
    timeConstant: 400,
    max: 200,
    spring,
  });
  // Half of the free 400 is covered when half of the velocity is gone.
  const met = 400 * Math.LN2;
  const back = createSpring({ from: 200, to: 200, velocity: 500, ...spring });
  assertAlmostEquals(decay.position(met), 200);
  assertAlmostEquals(decay.position(met + 60), back.position(60));
  assertAlmostEquals(decay.duration, met + back.duration);
  assertEquals(decay.to, 200);
});

Deno.test("any decay is smooth, has the velocity of its path and rests within bounds", () => {
  const place = fc.integer({ min: -500, max: 500 });
  const decays = fc.record({
    from: place,
    velocity: fc.integer({ min: -4000, max: 4000 }),
    min: fc.integer({ min: -400, max: 0 }),
    max: fc.integer({ min: 0, max: 400 }),
    snap: fc.oneof(
      fc.integer({ min: 1, max: 300 }),
      fc.array(place, { minLength: 1 }),
    ),
  }, { requiredKeys: ["from", "velocity"] });
  fc.assert(
    fc.property(decays, (options) => {
      const { position, velocity, duration, to } = createDecay(options);
      assert(to >= (options.min ?? to) && to <= (options.max ?? to));
      assertAlmostEquals(position(0), options.from, 0);
      assertAlmostEquals(velocity(0), options.velocity, 0);
      let amplitude = 0;
      for (let ms = 0; ms + 1 < duration; ms++) {
        const travelled = (velocity(ms) + velocity(ms + 1)) / 2000;
        assertAlmostEquals(position(ms + 1) - position(ms), travelled, 0.03);
        amplitude = Math.max(amplitude, Math.abs(position(ms) - to));
      }
      assertAlmostEquals(position(duration - 1e-6), to, amplitude / 1000);
      assertEquals([position(duration), velocity(duration)], [to, 0]);
    }),
    { seed: 1, numRuns: 150 },
  );
});

Deno.test("bad options are refused by name, even where the throw would not reach them", () => {
  const cases: [object, ErrorConstructor, string][] = [
    [
      { from: undefined },
      TypeError,
      "Cannot create decay: from must be a finite number",
    ],
    [{ velocity: NaN }, RangeError, "velocity"],
    [{ timeConstant: 0 }, RangeError, "timeConstant must be greater than 0"],
    [{ min: 5, max: 4 }, RangeError, "max must be min (5) or more, received 4"],
    [{ min: NaN }, RangeError, "min"],
    [{ snap: 0 }, RangeError, "snap"],
    [{ snap: [] }, TypeError, "snap"],
    [{ snap: [1, NaN] }, RangeError, "snap"],
    [{ snap: () => undefined }, TypeError, "the result of snap"],
    [{ spring: { damping: -1 } }, RangeError, "damping"],
  ];
  for (const [options, type, message] of cases) {
    assertThrows(
      () => createDecay({ from: 0, velocity: 1, ...options }),
      type,
      message,
    );
  }
});
