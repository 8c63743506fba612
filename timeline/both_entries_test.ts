/** A program moves from the lite entry to the full one by changing its import. */
import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertMatch,
  assertThrows,
} from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import * as full from "@lissom/timeline";
import * as lite from "@lissom/timeline/lite";
import { Euler, Mesh, Quaternion } from "three";
import { warningsOf } from "../tests/_warnings.ts";

const square = (t) => t * t;

for (const [entry, calls] of Object.entries({ lite, full })) {
  const { animate, spring, stagger, timeline, tween } = calls;

  Deno.test(`${entry}: tween takes nested objects, arrays, keyframes and relative ends`, () => {
    const scheduler = createTestScheduler();
    const box = { at: { x: 10 }, size: [0, 8], hop: 0, scale: 2, n: 0 };
    const move = tween(box, {
      at: { x: "+=20" },
      size: [4],
      hop: [null, { value: 16, ease: square }, "-=6"],
      scale: "*=3",
      n: "8",
      fresh: 4,
    }, { duration: 100, scheduler });
    scheduler.tick(25);
    assertEquals(box, {
      at: { x: 15 },
      size: [1, 8],
      hop: 4,
      scale: 3,
      n: 2,
      fresh: 1,
    });
    move.finish();
    assertEquals(box.hop, 10);
    move.revert();
    assertEquals(box, { at: { x: 10 }, size: [0, 8], hop: 0, scale: 2, n: 0 });
  });

  Deno.test(`${entry}: a timeline staggers, overrides, sets and adds`, () => {
    const dots = [{ x: 0, y: 0, name: "" }, { x: 0, y: 0, name: "" }];
    let added;
    const show = timeline({ defaults: { duration: 100 } })
      .to(dots, { x: 100, y: stagger([10, 20]) }, {
        delay: stagger(50),
        overrides: { x: { ease: square } },
      })
      .set(dots, { name: "in" }, "<+100")
      .add({ keyframes: [0, 8, 0], onUpdate: (value) => added = value }, 75);
    show.seek(100);
    assertEquals([dots, added], [[{ x: 100, y: 10, name: "in" }, {
      x: 25,
      y: 10,
      name: "in",
    }], 4]);
    show.seek(0);
    assertEquals(dots[1], { x: 0, y: 0, name: "" });
  });

  Deno.test(`${entry}: springs follow the closed form, and keep their velocity`, () => {
    const scheduler = createTestScheduler();
    const physics = { stiffness: 100, damping: 20 };
    const point = spring({
      from: { x: 0 },
      to: { x: 1 },
      ...physics,
      scheduler,
    });
    const ball = { x: 0 };
    tween(ball, { x: 1 }, { spring: physics, scheduler });
    scheduler.tick(100);
    // Critically damped, at ten radians a second.
    assertAlmostEquals(point.value.x, 1 - 2 / Math.E, 1e-3);
    assertAlmostEquals(ball.x, point.value.x);
    assertAlmostEquals(point.retarget({ x: -1 }).velocity.x, 10 / Math.E, 1e-2);
  });

  Deno.test(`${entry}: instances move through their accessors`, () => {
    const mesh = new Mesh();
    tween(mesh, { rotation: new Euler(0, 1, 0) }).finish();
    assertAlmostEquals(mesh.quaternion.y, Math.sin(0.5));
  });

  Deno.test(`${entry}: an unknown option gets a warning`, () => {
    const options = { [`${entry}Only`]: 1, autoplay: false };
    const said = warningsOf(() => {
      for (const call of [animate, spring, timeline]) call(options);
      tween({ x: 0 }, { x: 1 }, options);
      stagger(1, { [`${entry}Only`]: 1 });
    });
    assertEquals(said.length, 5);
    for (const message of said) {
      assertMatch(message, /unknown option "\w+Only"/);
    }
  });
}

Deno.test("the two entries take properties over from each other, and nest", () => {
  const scheduler = createTestScheduler();
  const timing = { duration: 100, scheduler };
  const ball = { x: 0, y: 0 };
  const first = full.tween(ball, { x: 100 }, timing);
  scheduler.tick(50);
  const second = lite.tween(ball, { x: 0 }, timing);
  scheduler.tick(50);
  assertEquals([first.state, ball.x], ["replaced", 25]);
  assert(full.tweensOf(ball)[0] === second);
  full.timeline({ scheduler }).add(
    lite.timeline().to(ball, { x: 5 }, { duration: 100 }),
  ).play();
  scheduler.tick(50);
  assertEquals([second.state, ball.x], ["replaced", 15]);
});

Deno.test("what lite cannot do gets an error that names the entry that can", () => {
  const calls = [
    () => lite.tween({ x: 0 }, { x: "10px" }),
    () => lite.tween({ x: 0 }, { x: "+=10px" }),
    () => lite.tween({ x: 0 }, { x: [0, "50%"] }),
    () => lite.tween({ tint: "red" }, { tint: "blue" }),
    () => lite.tween({ day: new Date(0) }, { day: new Date(9) }),
    () => lite.tween(new Mesh(), { quaternion: new Quaternion(0, 1, 0, 0) }),
    () => lite.tween({ x: 0 }, { x: 1 }, { ease: "cubicOut" }),
    () => lite.tween({ x: 0 }, { x: 1 }, { round: true }),
    () => lite.tween({ x: 0 }, { x: 1 }, { mix: () => square }),
    () => lite.timeline().to({ x: "0px" }, { x: 1 }),
    () => lite.spring({ from: "0px", to: "1px" }),
    () => lite.animate({ from: { x: "0px" }, to: { x: "1px" } }),
    () => lite.stagger(1, { ease: "quadIn" }),
  ];
  for (const call of calls) assertThrows(call, TypeError, '"lissom"');
});
