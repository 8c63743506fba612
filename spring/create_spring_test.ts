import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertThrows,
} from "@std/assert";
import fc from "fast-check";
import {
  createSpring,
  type CreateSpringOptions,
  springPresets,
} from "./mod.ts";

/** Position and velocity after `ms`, by fourth-order Runge-Kutta. */
function integrate(options: CreateSpringOptions, ms: number): [number, number] {
  const { to, stiffness = 170, damping = 26, mass = 1 } = options;
  const force = (x: number, v: number) =>
    (stiffness * (to - x) - damping * v) / mass;
  const fastest = damping / mass + Math.sqrt(stiffness / mass);
  const count = Math.ceil(ms / 1000 * fastest * 50);
  const h = ms / 1000 / count;
  let { from: x, velocity: v = 0 } = options;
  for (let step = 0; step < count; step++) {
    const a1 = force(x, v);
    const v2 = v + h / 2 * a1;
    const a2 = force(x + h / 2 * v, v2);
    const v3 = v + h / 2 * a2;
    const a3 = force(x + h / 2 * v2, v3);
    const v4 = v + h * a3;
    const a4 = force(x + h * v3, v4);
    x += h / 6 * (v + 2 * v2 + 2 * v3 + v4);
    v += h / 6 * (a1 + 2 * a2 + 2 * a3 + a4);
  }
  return [x, v];
}

const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e4 }).map((n) => min + (max - min) * n / 1e4);

const springs = fc.record({
  from: between(-100, 100),
  to: between(-100, 100),
  velocity: fc.oneof(fc.constant(0), between(-5000, 5000)),
  stiffness: between(5, 800),
  mass: between(0.2, 5),
  ratio: fc.oneof(between(0.05, 1), between(0.95, 1.05), between(1, 5)),
}).filter(({ from, to }) => from !== to).map(({ ratio, ...options }) => ({
  ...options,
  damping: 2 * ratio * Math.sqrt(options.stiffness * options.mass),
}));

function amplitudeOf(options: CreateSpringOptions): number {
  const { position, duration } = createSpring(options);
  let amplitude = 0;
  for (let share = 0; share < 1; share += 1e-4 + share / 100) {
    amplitude = Math.max(
      amplitude,
      Math.abs(position(share * duration) - options.to),
    );
  }
  return amplitude;
}

Deno.test("position and velocity agree with numerical integration", () => {
  fc.assert(
    fc.property(springs, between(0.001, 0.999), (options, share) => {
      const spring = createSpring(options);
      const ms = share * share * spring.duration;
      const [x, v] = integrate(options, ms);
      assertAlmostEquals(spring.position(ms), x, 1e-4);
      assertAlmostEquals(spring.velocity(ms), v, 1e-3);
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("springs at and next to critical damping keep full precision", () => {
  for (const nudge of [0, 4e-15, -4e-15, 1e-12, -1e-12, 1e-9, -1e-9]) {
    const spring = createSpring({
      from: 1,
      to: 0,
      stiffness: 100,
      damping: 20 + nudge,
    });
    for (const t of [0.01, 1, 3, 8]) {
      assertAlmostEquals(
        spring.position(100 * t),
        (1 + t) * Math.exp(-t),
        1e-10,
      );
      assertAlmostEquals(
        spring.velocity(100 * t),
        -10 * t * Math.exp(-t),
        1e-9,
      );
    }
    assertAlmostEquals(spring.duration, 1100, 100);
  }
});

Deno.test("left to itself, a spring would stay within a thousandth of its amplitude after its duration", () => {
  fc.assert(
    fc.property(springs, between(1, 1.2), (options, later) => {
      const [x] = integrate(options, createSpring(options).duration * later);
      assertAlmostEquals(x, options.to, amplitudeOf(options) / 1000);
    }),
    { seed: 2, numRuns: 300 },
  );
});

Deno.test("a spring from rest is still moving at two thirds of its duration", () => {
  for (const damping of [2, 10, 19, 20, 21, 60]) {
    const { position, duration } = createSpring({
      from: 1,
      to: 0,
      stiffness: 100,
      damping,
    });
    const late = Array.from(
      { length: 100 },
      (_, n) => Math.abs(position(duration * (2 / 3 + n / 300))),
    );
    assert(Math.max(...late) > 0.001, `damping ${damping}`);
  }
});

Deno.test("a spring is exactly at its start until 0 and at its end from its duration on", () => {
  const { position, velocity, duration } = createSpring({
    from: 0.1,
    to: 0.7,
    velocity: 3,
  });
  assertEquals([-50, 0, duration, Infinity].map(position), [
    0.1,
    0.1,
    0.7,
    0.7,
  ]);
  assertEquals([0, duration, Infinity].map(velocity), [3, 0, 0]);
});

Deno.test("a spring by duration takes exactly that long and ends without a jump", () => {
  fc.assert(
    fc.property(
      springs,
      between(50, 5000),
      between(-0.9, 0.9),
      (physics, duration, bounce) => {
        const options = { ...physics, duration, bounce };
        const spring = createSpring(options);
        assertEquals(spring.duration, duration);
        assertAlmostEquals(
          spring.position(duration * (1 - 1e-12)),
          options.to,
          amplitudeOf(options) / 1000,
        );
        assertAlmostEquals(spring.velocity(1e-10), options.velocity, 0.01);
      },
    ),
    { seed: 3, numRuns: 300 },
  );
  assertEquals(
    createSpring({ from: 0, to: 1, duration: "1.1s" }).duration,
    1100,
  );
});

Deno.test("bounce sets the overshoot that the damping ratio predicts", () => {
  for (const bounce of [-0.5, 0, 0.25, 0.5, 0.8]) {
    const ratio = 1 - bounce;
    const overshoot = bounce > 0
      ? Math.exp(-Math.PI * ratio / Math.sqrt(1 - ratio * ratio))
      : 0;
    for (const duration of [undefined, 800]) {
      const spring = createSpring({ from: 0, to: 1, bounce, duration });
      const path = Array.from(
        { length: 5001 },
        (_, n) => spring.position(n / 5000 * spring.duration),
      );
      assertAlmostEquals(Math.max(...path), 1 + overshoot, 1e-4);
    }
  }
});

Deno.test("a duration beside physics keeps the shape and changes the pace", () => {
  const natural = createSpring({ from: 0, to: 1, ...springPresets.wobbly });
  const hurried = createSpring({
    from: 0,
    to: 1,
    ...springPresets.wobbly,
    duration: 200,
  });
  assertAlmostEquals(
    hurried.position(50),
    natural.position(natural.duration / 4),
    1e-12,
  );
});

Deno.test("a heavily overdamped spring creeps smoothly", () => {
  const { position } = createSpring({
    from: 1,
    to: 0,
    stiffness: 4,
    damping: 35,
    mass: 0.5,
  });
  assertAlmostEquals(position(8600), 0.37, 0.005);
  assertAlmostEquals(position(10_000), 0.32, 0.005);
  // Far past where cosh overflows, it is the slow exponential of rate k / c.
  const tar = createSpring({ from: 1, to: 0, stiffness: 1, damping: 1e9 });
  assertAlmostEquals(tar.position(1e12), Math.exp(-1), 1e-9);
});

Deno.test("retargeting at 60 Hz and at 240 Hz follows nearly the same path", () => {
  const chase = (rate: number) => {
    let [from, velocity] = [0, 0];
    for (let frame = 0; frame < rate; frame++) {
      const spring = createSpring({
        from,
        velocity,
        to: 100 * Math.sin(3 * (frame + 0.5) / rate),
      });
      [from, velocity] = [
        spring.position(1000 / rate),
        spring.velocity(1000 / rate),
      ];
    }
    return from;
  };
  assertAlmostEquals(chase(60), chase(240), 0.05);
});

Deno.test("a spring at its end with a velocity moves and comes back, at any scale", () => {
  for (const velocity of [1e-6, 1, 1e6]) {
    const spring = createSpring({
      from: 0,
      to: 0,
      velocity,
      stiffness: 100,
      damping: 20,
    });
    assertAlmostEquals(spring.position(100), velocity / 10 / Math.E);
    assertAlmostEquals(
      spring.position(spring.duration - 0.01),
      0,
      velocity / 10 / Math.E / 1000,
    );
  }
});

Deno.test("a spring with nowhere to go takes no time, unless it is given a duration", () => {
  const still = createSpring({ from: 3, to: 3 });
  assertEquals([still.duration, still.position(0), still.velocity(0)], [
    0,
    3,
    0,
  ]);
  const held = createSpring({ from: 3, to: 3, duration: 200 });
  assertEquals([held.duration, held.position(100)], [200, 3]);
  assertEquals(createSpring({ from: 0, to: 3, duration: 0 }).position(0), 3);
});

Deno.test("a long bouncy spring with a velocity is finite throughout", () => {
  const spring = createSpring({
    from: 1,
    to: 5,
    duration: 4000,
    bounce: 0.5,
    velocity: 0.9988,
  });
  for (let ms = 0; ms < 4000; ms += 10) {
    assert(Number.isFinite(spring.position(ms) + spring.velocity(ms)));
  }
  assertEquals(spring.position(4000), 5);
});

Deno.test("undefined options mean the defaults", () => {
  const unset = {
    stiffness: undefined,
    damping: undefined,
    mass: undefined,
    velocity: undefined,
    bounce: undefined,
    duration: undefined,
  };
  assertAlmostEquals(
    createSpring({ from: 0, to: 1, ...unset }).position(100),
    integrate({ from: 0, to: 1, stiffness: 170, damping: 26, mass: 1 }, 100)[0],
  );
});

Deno.test("bad options are refused by name", () => {
  const cases: [object, ErrorConstructor, string][] = [
    [
      { stiffness: -5 },
      RangeError,
      "Cannot create spring: stiffness must be greater than 0, received -5",
    ],
    [{ stiffness: 0 }, RangeError, "stiffness"],
    [{ damping: 0 }, RangeError, "damping must be greater than 0"],
    [{ damping: 1e300 }, RangeError, "motion must be a finite"],
    [{ mass: Infinity }, RangeError, "mass"],
    [{ from: NaN }, RangeError, "from must be a finite number"],
    [{ to: undefined }, TypeError, "to must be a finite number"],
    [{ velocity: null }, TypeError, "velocity"],
    [{ bounce: 1 }, RangeError, "bounce must be between -1 and 1"],
    [{ duration: -1 }, RangeError, "duration"],
    [{ duration: "soon" }, SyntaxError, "duration"],
  ];
  for (const [options, type, message] of cases) {
    assertThrows(
      () => createSpring({ from: 0, to: 1, ...options }),
      type,
      message,
    );
  }
  assertThrows(
    () => createSpring(null as never),
    TypeError,
    "from must be a finite number",
  );
});
