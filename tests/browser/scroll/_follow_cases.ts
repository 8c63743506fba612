/** `smooth` and `snap`. */
import { createScope, linkScroll, type ScrollLinkOptions } from "@lissom/dom";
import { createTestScheduler } from "@lissom/scheduler";
import { createSpring } from "@lissom/spring";
import { equal, gap, go, near, scoped, stage, until, x } from "./_kit.ts";

const PAGE = `<div id="a" class="box"></div>${gap(4000)}`;

export const cases = scoped({
  async "a smooth link starts in place, and follows on a spring in the scope's time"() {
    const { a } = stage(PAGE);
    const scheduler = createTestScheduler();
    const scope = createScope({ scheduler });
    const smooth = { stiffness: 100, damping: 20 };
    await go(200);
    linkScroll(scope.tween(a, { x: [0, 1000] }), { end: 1000, smooth });
    await go(200);
    near(x(a), 200);
    await go(600);
    near(x(a), 200);
    scheduler.tick(100);
    const first = createSpring({ ...smooth, from: 200, to: 600 });
    near(x(a), first.position(100), 0.1);
    // A new goal keeps the velocity.
    await go(100);
    scheduler.tick(50);
    const second = createSpring({
      ...smooth,
      from: first.position(100),
      velocity: first.velocity(100),
      to: 100,
    });
    near(x(a), second.position(50), 0.1);
    scheduler.tick(5000);
    near(x(a), 100);
    scope.revert();
  },

  async "a smooth link keeps up with a scroll that moves in every frame"(
    scope,
  ) {
    const { a } = stage(PAGE);
    linkScroll(scope.tween(a, { x: [0, 1000] }), { end: 1000, smooth: "0.2s" });
    await go(0);
    await until(() => {
      scrollBy(0, 10);
      return scrollY >= 600;
    });
    equal(x(a) > 400 && x(a) <= 600, true);
    await until(() => Math.abs(x(a) - scrollY) < 0.01);
  },

  async "scrolling comes to rest on the nearest share, step or label"(scope) {
    const table: [ScrollLinkOptions["snap"], number, number][] = [
      [0.25, 830, 750],
      [0.3, 1470, 1500],
      [[0.1, 0.6], 900, 1100],
      ["labels", 790, 900],
    ];
    for (const [snap, offset, due] of table) {
      const { a } = stage(PAGE);
      const story = scope.timeline()
        .label("first")
        .to(a, { x: 100 }, { duration: 400 })
        .label("second")
        .to(a, { y: 100 }, { duration: 600 });
      linkScroll(story, { start: 500, end: 1500, snap });
      await go(offset);
      await until(() => Math.abs(scrollY - due) < 1);
      story.cancel();
    }
  },
});
