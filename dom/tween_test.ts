import { createTestScheduler } from "@lissom/scheduler";
import { assertEquals, assertThrows } from "@std/assert";
import {
  cancelTweens,
  createScope,
  drawStroke,
  linkScroll,
  playInView,
  tween,
  tweensOf,
} from "./mod.ts";

Deno.test("tween() animates objects, arrays and nested lists with no document", () => {
  const scheduler = createTestScheduler();
  const options = { scheduler, duration: 100 };
  const [a, b] = [{ at: { x: 0 } }, { at: { x: 0 } }];
  const pair = [0, 10];
  const both = tween(
    [a, [b, a]],
    { at: { x: (index) => 10 + index * 10 } },
    options,
  );
  tween(pair, [10, 0], options);
  scheduler.tick(50);
  assertEquals([both.value, pair], [[{ at: { x: 5 } }, { at: { x: 10 } }], [
    5,
    5,
  ]]);
  assertEquals(tweensOf([a, b]).length, 1);
  cancelTweens([a, b]);
  assertEquals(both.state, "cancelled");
});

Deno.test("selectors, scopes and scroll links are harmless on a server", async () => {
  const scheduler = createTestScheduler();
  const scope = createScope({ root: "#app", scheduler });
  const fade = scope.tween(".a", { color: "red", x: 5 });
  linkScroll(scope.tween(".b", { opacity: 0 }))();
  playInView(scope.tween(".c", { opacity: 0 }), ".c")();
  scheduler.tick(300);
  assertEquals(await fade, "finished");
  scope.revert();
  assertEquals(scope.playbacks, []);
});

Deno.test("bad options are refused with their names", () => {
  const idle = tween({ x: 0 }, { x: 1 }, { autoplay: false });
  const cases: [() => unknown, string][] = [
    [() => tween(".a", { x: 1 }, { native: "yes" as never }), "native must be"],
    [() => tween(5 as never, {} as never), "target must be"],
    [() => linkScroll(idle, { axis: "z" as never }), "axis must be"],
    [() => linkScroll(idle, { range: "all" as never }), "range must be"],
    [() => linkScroll({} as never), "playback must be"],
    [() => playInView(idle, ".a", { amount: 2 }), "amount must be"],
    [() => playInView(idle, ".a", { margin: "1em" }), "margin must be"],
    [() => drawStroke({ to: [0.8, 0.2] }), "to must be"],
  ];
  for (const [action, message] of cases) assertThrows(action, Error, message);
});
