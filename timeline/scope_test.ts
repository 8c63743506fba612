import { assertEquals, assertThrows } from "@std/assert";
import { createTestScheduler } from "@lissom/scheduler";
import { createScope, tween } from "@lissom/timeline";

function setUp(defaults = { duration: 100 }) {
  const scheduler = createTestScheduler();
  return { scheduler, scope: createScope({ scheduler, defaults }) };
}

Deno.test("defaults fill what is left out, in a timeline's children too", () => {
  const { scope } = setUp({ duration: 100, repeat: 1 });
  const { animate, tween, timeline, tweenBuffer } = scope;
  assertEquals(
    [
      animate({ duration: undefined }),
      tween({ x: 0 }, { x: 1 }, { repeat: 0 }),
      tweenBuffer(new Float32Array(1), 1),
      timeline().add({}).add({ duration: 5 }),
      timeline({ defaults: { duration: 10 } }).add({}),
    ].map(({ duration }) => duration),
    [200, 100, 200, 210, 20],
  );
});

Deno.test("pause and speed apply to everything in it, and nothing outside", () => {
  const { scheduler, scope } = setUp();
  const [inside, outside] = [{ x: 0 }, { x: 0 }];
  const log = [];
  scope.tween(inside, { x: 100 });
  scope.callAfter(50, () => log.push(scheduler.now()));
  tween(outside, { x: 100 }, { duration: 100, scheduler });
  scope.pause();
  scheduler.tick(50);
  scope.play();
  scope.speed = 2;
  scheduler.tick(25);
  assertEquals([inside.x, outside.x, log], [50, 75, [75]]);
});

Deno.test("cancel() ends its animations and waits, and it stays usable", async () => {
  const { scheduler, scope } = setUp();
  const all = [scope.animate({}), scope.spring({}), scope.timeline()];
  const waited = scope.wait(10);
  scope.cancel();
  assertEquals([scheduler.active, scope.playbacks], [false, []]);
  for (const one of [...all, waited]) assertEquals(await one, "cancelled");
  const next = scope.animate({});
  scheduler.tick(100);
  assertEquals([next.state, scope.playbacks], ["finished", []]);
});

Deno.test("using cancels even what is protected or was replayed", () => {
  const { scheduler, scope } = setUp();
  {
    using _ = scope;
    scope.animate({ protected: true });
    scope.animate({}).finish().restart();
  }
  assertEquals(scheduler.active, false);
});

Deno.test("revert() restores the first values, after ends and takeovers", () => {
  const { scheduler, scope } = setUp();
  const box = { x: 1, y: 2, color: "red" };
  const buffer = new Float32Array([3]);
  scope.tween(box, { x: 50, color: "blue" });
  scope.tweenBuffer(buffer, 9);
  scheduler.tick(100);
  scope.tween(box, { x: 80, y: 80 });
  scheduler.tick(50);
  scope.timeline().to(box, { y: 0, z: 5 }).play();
  scheduler.tick(50);
  scope.revert();
  assertEquals([box, buffer[0]], [{ x: 1, y: 2, color: "red" }, 3]);
  assertEquals(scheduler.active, false);
});

Deno.test("revert() restores a child added after its timeline began", () => {
  const { scheduler, scope } = setUp();
  const box = { x: 1 };
  scope.timeline({ autoplay: true }).to(box, { x: 50 });
  scheduler.tick(100);
  assertEquals(box.x, 50);
  scope.revert();
  assertEquals(box.x, 1);
});

Deno.test("revert() restores the targets of a timeline nested in its own", () => {
  const { scheduler, scope } = setUp();
  const box = { x: 1 };
  scope.timeline().add(scope.timeline().to(box, { x: 50 })).play();
  scheduler.tick(50);
  scope.revert();
  assertEquals([box.x, scheduler.active], [1, false]);
});

Deno.test("a callback may revert the scope that it runs in", () => {
  const { scheduler, scope } = setUp();
  const [a, b] = [{ x: 0 }, { x: 0 }];
  scope.tween(a, { x: 100 }, { onUpdate: () => a.x > 40 && scope.revert() });
  scope.tween(b, { x: 100 });
  scheduler.tick(25);
  assertEquals([scheduler.tick(25), a.x, b.x], [false, 0, 0]);
});

Deno.test("cancel() ends everything though one onCancel throws", () => {
  const { scheduler, scope } = setUp();
  const errors = [];
  scope.animate({
    onCancel() {
      throw "clean-up";
    },
  });
  scope.animate({});
  try {
    scope.cancel();
  } catch (error) {
    errors.push(error);
  }
  assertEquals([errors, scheduler.active], [["clean-up"], false]);
});

Deno.test("revert restores what a timeline gained while it played, and then lost", () => {
  const { scheduler, scope } = setUp();
  const dot = { x: 0, y: 0 };
  const intro = scope.timeline().to(dot, { x: 100 }).play();
  scheduler.tick(50);
  intro.to(dot, { y: 100 });
  scheduler.tick(100);
  scope.tween(dot, { y: 7 });
  scheduler.tick(500);
  scope.revert();
  assertEquals(dot, { x: 0, y: 0 });
});

Deno.test("revert harms nothing after a timeline's starts could not be paired", () => {
  const { scope } = setUp();
  const dot = { x: 0, y: 5 };
  const move = scope.timeline().to(dot, { x: 1 }).to(dot, { y: 1 });
  dot.x = true;
  assertThrows(() => move.play(), TypeError, "x must be");
  assertThrows(() => scope.revert(), TypeError, "x must be");
  assertEquals(dot, { x: true, y: 5 });
});
