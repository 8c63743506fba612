import { assert, assertEquals } from "@std/assert";
import {
  cancelTweens,
  createElasticIn,
  createScope,
  createTestScheduler,
  outOf,
  stagger,
  tween,
} from "@lissom/lissom";

Deno.test("a yoyo comes back by the mirrored ease, or by its own", () => {
  const comeBack = (yoyoEase?: string) => {
    const box = { x: 0 };
    const loop = { repeat: 1, repeatDelay: 50, yoyo: true, yoyoEase };
    tween(box, { x: 16 }, { duration: 100, ease: "quadIn", ...loop })
      .pause().seek(175);
    return box.x;
  };
  assertEquals([comeBack(), comeBack("quadIn"), comeBack("linear")], [
    9,
    15,
    12,
  ]);
});

Deno.test("targets stagger by a number, a negative one or a function, and complete once", () => {
  const cases = [
    [stagger(25), [50, 25, 0]],
    [stagger(-25), [0, 25, 50]],
    [(index: number) => index % 2 * 50, [50, 0, 50]],
  ] as const;
  for (const [delay, expected] of cases) {
    const scheduler = createTestScheduler();
    const dots = [{ y: 0 }, { y: 0 }, { y: 0 }];
    const heard: string[] = [];
    const wave = tween(dots, { y: 100 }, { duration: 100, delay, scheduler });
    wave.on("complete", () => heard.push("first"));
    wave.on("complete", () => heard.push("second"));
    scheduler.tick(50);
    assertEquals(dots.map(({ y }) => y), [...expected]);
    while (scheduler.tick());
    assertEquals(heard, ["first", "second"]);
  }
});

Deno.test("one property has its own timing, units stay, and all can be cancelled", () => {
  const scheduler = createTestScheduler();
  const bar = { width: "10%", x: 0, y: 0 };
  tween(bar, { width: 30, x: 100 }, {
    duration: 100,
    overrides: { x: { duration: 200 } },
    scheduler,
  });
  tween(bar, { y: 10 }, { duration: 100, scheduler });
  scheduler.tick(50);
  cancelTweens(bar);
  assertEquals([scheduler.tick(50), bar], [false, {
    width: "20%",
    x: 25,
    y: 5,
  }]);
});

Deno.test("elastic is tuned by amplitude and period", () => {
  const peak = (amplitude: number) => {
    const scheduler = createTestScheduler();
    const box = { x: 0 };
    const ease = outOf(createElasticIn(amplitude, 0.4));
    tween(box, { x: 1 }, { ease, scheduler });
    let most = 0;
    while (scheduler.tick(1)) most = Math.max(most, box.x);
    return most;
  };
  assert(peak(2) > peak(1) && peak(1) > 1);
});

Deno.test("each scope has its own clock and changeable defaults", () => {
  const scheduler = createTestScheduler();
  const game = createScope({ scheduler, speed: 0.5 });
  const menu = createScope({ scheduler });
  game.defaults.duration = menu.defaults.duration = 100;
  const values = [game.animate({}), menu.animate({})];
  menu.defaults = { duration: 400 };
  values.push(menu.animate({}));
  scheduler.tick(50);
  assertEquals(values.map(({ value }) => value), [0.25, 0.5, 0.125]);
});
