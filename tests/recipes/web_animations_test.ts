import { assertEquals } from "@std/assert";
import { browserTest, expose } from "../browser/_browser.ts";

declare const lissom:
  & typeof import("@lissom/dom")
  & Pick<typeof import("@lissom/interpolate"), "alongPath">;
declare const kit: typeof import("../browser/_dom_kit.ts");

browserTest("elements move on Web Animations", async (page, t) => {
  await page.setContent("<!doctype html><body>");
  await expose(
    page,
    "lissom",
    'export * from "@lissom/dom"; export { alongPath } from "@lissom/interpolate";',
  );
  await expose(page, "kit", 'export * from "./tests/browser/_dom_kit.ts";');

  await t.step(
    "selectors and nested lists give each element one native animation",
    async () => {
      const ids = await page.evaluate(() => {
        const { a, c } = kit.stage(
          '<p id="a"></p><p id="b"></p><div id="c"></div>',
        );
        const fade = lissom.tween([
          "p",
          [a, [c]],
          document.querySelectorAll("p"),
        ], { opacity: 0 });
        return lissom.animationsOf(fade).map(({ effect }) =>
          (effect as KeyframeEffect).target!.id
        );
      });
      assertEquals(ids, ["a", "b", "c"]);
    },
  );

  await t.step("transform shorthands and lengths get their units", async () => {
    const css = await page.evaluate(() => {
      const { a } = kit.stage();
      lissom.tween(a, {
        translateX: 10,
        y: "50%",
        rotate: 45,
        skewX: 5,
        scale: 2,
        width: 40,
      }).finish();
      return a.style.cssText;
    });
    assertEquals(
      css,
      "transform: translate(10px, 50%) rotate(45deg) skewX(5deg) scale(2, 2); width: 40px;",
    );
  });

  await t.step(
    "options are functions of the element, and speed reaches the browser",
    async () => {
      const timings = await page.evaluate(() => {
        kit.stage('<p data-ms="4000"></p><p data-ms="6000"></p>');
        const move = lissom.tween("p", { x: (index) => 10 + index }, {
          duration: (_, element) => +element.dataset.ms!,
          delay: (index, _, count) => 100 * (count - index),
          speed: 2,
        });
        return lissom.animationsOf(move).map(({ effect, playbackRate }) => {
          const { delay, duration } = effect!.getTiming();
          return [delay, duration, playbackRate];
        });
      });
      assertEquals(timings, [[200, 4000, 2], [100, 6000, 2]]);
    },
  );

  await t.step("keyframes and timeline children take offsets", async () => {
    const places = await page.evaluate(() => {
      const { a } = kit.stage();
      const all = lissom.timeline({ defaults: { duration: 1000 } })
        .to(a, { x: [0, { value: 80, offset: 0.25 }, 20] })
        .to(a, { y: 100 }, {}, "-=500");
      return [250, 750].map((time) => {
        all.seek(time);
        return [kit.x(a), kit.matrix(a).f].map(Math.round);
      });
    });
    assertEquals(places, [[80, 0], [40, 25]]);
  });

  await t.step(
    "an element follows a motion path, facing along it",
    async () => {
      const place = await page.evaluate(() => {
        const { a } = kit.stage();
        const ride = lissom.tween(
          a,
          lissom.alongPath("M0 0H100V100", { rotate: true }),
        ).pause().seek("75%");
        return [
          kit.x(a),
          kit.matrix(a).f,
          kit.angle(a),
          lissom.animationsOf(ride).length,
        ].map(Math.round);
      });
      assertEquals(place, [100, 50, 90, 1]);
    },
  );

  await t.step("scrolling drives a native scroll timeline", async () => {
    const seen = await page.evaluate(async () => {
      const { a } = kit.stage(
        '<div id="a" style="height: calc(100vh + 1000px)"></div>',
      );
      const fade = lissom.tween(a, { opacity: 0 });
      lissom.linkScroll(fade);
      scrollTo(0, 250);
      await kit.until(() => fade.progress === 0.25);
      await kit.frame();
      return [
        kit.amount(a, "opacity"),
        lissom.animationsOf(fade)[0]!.timeline!.constructor.name,
      ];
    });
    assertEquals(seen, [0.75, "ScrollTimeline"]);
  });
});
