import { assertEquals, assertThrows } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { createTestScheduler } from "@lissom/scheduler";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { effectScope, nextTick, ref } from "vue";
import { startScope } from "./_core/scope.ts";
import * as react from "./react.ts";
import * as svelte from "./svelte.ts";
import * as vue from "./vue.ts";

Deno.test("a set-up that is no function is refused", () => {
  for (const call of [react.useScope, vue.useScope, svelte.scoped]) {
    const message = "setUp must be a function, received object";
    assertThrows(() => call({} as never), TypeError, message);
  }
});

Deno.test("options in place of React's deps are refused", () => {
  const call = () => react.useScope(() => {}, { dependencies: [] } as never);
  assertThrows(call, TypeError, "deps must be an array");
});

Deno.test("a value that Svelte could not track is refused", () => {
  assertThrows(() => svelte.followed(1 as never), TypeError, "() => count");
});

Deno.test("a set-up that throws leaves nothing running", () => {
  const scheduler = createTestScheduler();
  const ball = { x: 0 };
  assertThrows(
    () =>
      startScope({} as Element, (scope) => {
        scope.tween(ball, { x: [5, 10] });
        throw new RangeError("Out of bounds");
      }, scheduler),
    RangeError,
    "Out of bounds",
  );
  assertEquals([ball.x, scheduler.active], [0, false]);
});

Deno.test("React's Layout renders its attributes on a server, and no option", () => {
  const props = { as: "ol", className: "list", duration: 200, enter: false };
  assertEquals(
    renderToString(createElement(react.Layout, props as never, "text")),
    '<ol class="list">text</ol>',
  );
});

Deno.test("Vue's useFollow works in a store, and stops with its effect scope", async () => {
  using time = new FakeTime();
  const points = ref(0);
  const store = effectScope();
  const shown = store.run(() => vue.useFollow(points, { duration: 200 }))!;
  points.value = 80;
  await nextTick();
  time.tick(50);
  assertEquals(shown.value, 20);
  store.stop();
  time.tick(50);
  assertEquals(shown.value, 20);
});
