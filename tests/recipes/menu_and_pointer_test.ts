import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  createScope,
  createTestScheduler,
  refresh,
  timeline,
  tween,
} from "@lissom/lissom";

Deno.test("a menu is toggled safely, however often and however fast", () => {
  const scheduler = createTestScheduler();
  const [panel, items] = [{ x: -300 }, { opacity: 0 }];
  const menu = timeline({ scheduler })
    .to(panel, { x: 0 })
    .to(items, { opacity: 1 }, "<+50%");
  const show = (open) => menu.playTo(open ? "100%" : 0);

  show(true);
  scheduler.tick(100);
  show(false);
  scheduler.tick(1000);
  show(false);
  scheduler.tick(100);
  assertEquals([panel.x, items.opacity], [-300, 0]);
  show(true);
  show(true);
  scheduler.tick(1000);
  assertEquals([panel.x, items.opacity], [0, 1]);
});

Deno.test("a dot follows a pointer on one tween", () => {
  const scheduler = createTestScheduler();
  const dot = { x: 0, y: 0 };
  const follow = tween(dot, { x: 0, y: 0 }, { spring: true, scheduler });
  for (let x = 10; x <= 300; x += 10) {
    follow.retarget({ x, y: -x });
    const before = dot.x;
    scheduler.tick(16);
    assert(dot.x > before && dot.x < x);
  }
  scheduler.tick(2000);
  assertEquals([dot, follow.state], [{ x: 300, y: -300 }, "finished"]);
});

Deno.test("a slide is measured again when its stage is resized", () => {
  const stage = { width: 400 };
  const card = { x: 0 };
  const slide = timeline().to(card, { x: () => stage.width - 100 }).seek("50%");
  stage.width = 900;
  refresh(slide);
  assertEquals(card.x, 400);
});

Deno.test("a component's listeners go with its scope", () => {
  const scope = createScope({ scheduler: createTestScheduler() });
  const log = [];
  scope.add(() => log.push("first"));
  scope.add(() => log.push("withdrawn"))();
  scope.add(() => JSON.parse("{"));
  scope.add(() => log.push("last"));
  scope.cancel();
  assertEquals(log, []);
  assertThrows(scope.revert, SyntaxError);
  scope.revert();
  assertEquals(log, ["last", "first"]);
});
