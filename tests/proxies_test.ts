import { assertEquals, assertThrows } from "@std/assert";
import { reactive, ref } from "vue";
import * as lissom from "@lissom/lissom";
import { bundle } from "../scripts/bundle.ts";

const { createScope, createTestScheduler, refresh, retime, spring } = lissom;
const { timeline, tween, tweensOf } = lissom;

const deep = (object) =>
  new Proxy(object, {
    get(target, key, receiver) {
      const value = Reflect.get(target, key, receiver);
      const wraps = /Object|Playback/.test({}.toString.call(value));
      return wraps ? deep(value) : value;
    },
  });

const PROXIES = {
  "Vue's ref": (object) => ref(object).value,
  "Vue's reactive": (object) => reactive({ object }).object,
  "a plain proxy": (object) => new Proxy(object, {}),
  "a deep proxy": deep,
};

for (const [name, wrap] of Object.entries(PROXIES)) {
  Deno.test(`playbacks, timelines and scopes work through ${name}`, async () => {
    const scheduler = createTestScheduler();
    const dot = { x: 0, y: 0 };
    const move = wrap(tween(dot, { x: 100 }, { duration: 100, scheduler }));
    scheduler.tick(25);
    move.pause().seek(50).play().speed = 2;
    move.retarget({ x: 150 });
    retime(move, { repeat: 1 });
    scheduler.tick(25);
    assertEquals([dot.x, move.time, move.progress], [100, 50, 0.25]);
    move.cancel();
    scheduler.tick(25);
    assertEquals([dot.x, await move, tweensOf(dot)], [100, "cancelled", []]);

    const pull = wrap(spring({ scheduler }));
    pull.retarget(5, 2);
    assertEquals(Math.round(pull.velocity), 2);
    const film = wrap(timeline({ scheduler }));
    film.to(dot, { y: 300 }).label("next").add(pull).set(dot, { x: 0 }, 0);
    film.playTo("next");
    scheduler.tick(1000);
    refresh(film);
    assertEquals([dot, film.state], [{ x: 0, y: 300 }, "paused"]);
    film.revert();

    const scope = wrap(createScope({ scheduler }));
    scope.tween(dot, { y: 300 });
    scope.speed = 2;
    scheduler.tick(50);
    assertEquals([dot.y, scope.playbacks.length], [100, 1]);
    scope.revert();
    assertEquals(dot, { x: 100, y: 0 });
  });
}

Deno.test("a playback of another copy of Lissom is refused by name", {
  sanitizeOps: false,
  sanitizeResources: false,
}, async () => {
  const code = await bundle('export { tween } from "@lissom/timeline";');
  const copy = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  const foreign = copy.tween({ x: 0 }, { x: 1 }, { autoplay: false });
  assertThrows(() => timeline().add(foreign), TypeError, "copy of Lissom");
  assertThrows(() => retime(foreign, {}), TypeError, "copy of Lissom");
});
