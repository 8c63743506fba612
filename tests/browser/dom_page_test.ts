import { assert, assertEquals } from "@std/assert";
import { browserTest, expose } from "./_browser.ts";

declare const dom: typeof import("@lissom/dom");
declare const kit: typeof import("./_dom_kit.ts");

browserTest("elements are good guests of a page", async (page, t) => {
  await page.setContent("<!doctype html><body>");
  await expose(page, "dom", 'export * from "@lissom/dom";');
  await expose(page, "kit", 'export * from "./tests/browser/_dom_kit.ts";');
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable");

  /** How many layouts and style passes Chromium runs during something. */
  async function passesDuring(action: () => Promise<unknown>) {
    const read = async () => {
      const { metrics } = await session.send("Performance.getMetrics");
      return ["LayoutCount", "RecalcStyleCount"].map((name) =>
        metrics.find((metric) => metric.name === name)!.value
      );
    };
    await page.evaluate(async () => {
      kit.stage(
        '<div class="box" style="overflow: hidden">text</div>'.repeat(1000),
      );
      await kit.frame();
    });
    const before = await read();
    await action();
    return (await read()).map((count, index) => count - before[index]!);
  }

  await t.step("the counts do show thrash where there is some", async () => {
    const counts = await passesDuring(() =>
      page.evaluate(() => {
        for (const box of document.querySelectorAll<HTMLElement>(".box")) {
          box.style.width = `${box.offsetWidth + 1}px`;
        }
      })
    );
    assert(counts.every((count) => count >= 999), `${counts}`);
  });

  for (const native of [undefined, false]) {
    const path = native === false ? "scripted" : "native";
    await t.step(
      `1,000 tweens start, run and are replaced without thrash (${path})`,
      async () => {
        const counts = await passesDuring(() =>
          page.evaluate(async (native) => {
            const boxes = [...document.querySelectorAll(".box")];
            const options = { duration: 60_000, native };
            for (const width of [200, 50]) {
              for (const box of boxes) {
                dom.tween(
                  box,
                  { x: width, opacity: 0, width, height: "auto" },
                  options,
                );
              }
              for (let i = 0; i < 5; i++) await kit.frame();
            }
            dom.cancelTweens(boxes);
          }, native)
        );
        // One of each for each of ten frames, and a few to read and to measure.
        assert(counts.every((count) => count >= 5 && count <= 30), `${counts}`);
      },
    );

    await t.step(`removed elements can be collected (${path})`, async () => {
      const refs = await page.evaluateHandle(async (native) => {
        const { a, b, c } = kit.stage(
          '<p id="a"></p><p id="b"></p><p id="c"></p>',
        );
        const scope = dom.createScope({ defaults: { native, duration: 30 } });
        await scope.tween(a, { x: 10, height: "auto" });
        await dom.timeline({ native }).to("#b", { opacity: 0 }, {
          duration: 30,
        }).play();
        const endless = dom.tween(c, { rotate: 360 }, { repeat: -1, native });
        await kit.frame();
        endless.cancel();
        kit.stage("");
        await kit.frame();
        return {
          scope,
          refs: [a, b, c].map((element) => new WeakRef(element)),
        };
      }, native);
      await page.evaluate(() => kit.frame());
      await session.send("HeapProfiler.collectGarbage");
      assertEquals(
        await refs.evaluate(({ refs }) => refs.map((ref) => !!ref.deref())),
        [false, false, false],
      );
    });
  }

  await t.step(
    "1,000 tweens share a media query and a few timers",
    async () => {
      const [queries, timers] = await page.evaluate(async () => {
        kit.stage('<div class="box"></div>'.repeat(1000));
        const real = { matchMedia, setTimeout };
        const counts = [0, 0];
        Object.assign(globalThis, {
          matchMedia: (
            query: string,
          ) => (counts[0]!++, real.matchMedia.call(globalThis, query)),
          setTimeout: (
            run: () => void,
            ms: number,
          ) => (counts[1]!++, real.setTimeout.call(globalThis, run, ms)),
        });
        for (const box of document.querySelectorAll(".box")) {
          dom.tween(box, { x: 100 }, { duration: 60_000 });
        }
        await kit.frame();
        Object.assign(globalThis, real);
        dom.cancelTweens(".box");
        return counts;
      });
      assertEquals(queries, 1);
      assert(timers! >= 1 && timers! <= 10, `${timers}`);
    },
  );

  await t.step(
    "reduced motion is honoured, unless an animation or a scope opts out",
    async () => {
      await page.emulateMedia({ reducedMotion: "reduce" });
      const seen = await page.evaluate(async () => {
        const { a, b, c } = kit.stage(
          '<p id="a"></p><p id="b"></p><p id="c" style="height: 5000px"></p>',
        );
        const slow = { duration: 60_000 };
        const scope = dom.createScope({ defaults: { reducedMotion: "never" } });
        const runs = [
          dom.tween(a, { x: 100 }, { ...slow, repeat: -1 }),
          dom.timeline().to(a, { opacity: 0 }, slow).play(),
          dom.tween(b, { x: 100 }, { ...slow, reducedMotion: "never" }),
          scope.timeline().to(b, { opacity: 0 }, slow).play(),
        ];
        dom.linkScroll(dom.tween(c, { x: 30 }));
        const textContent = dom.toCss(
          dom.timeline().to(c, { opacity: 0.5 }, slow),
        );
        document.body.append(
          Object.assign(document.createElement("style"), { textContent }),
        );
        await kit.frame();
        await kit.frame();
        return [
          runs.map(({ state }) => state),
          [kit.x(a), kit.amount(a, "opacity"), a.getAnimations().length],
          [kit.x(c), kit.amount(c, "opacity")],
        ];
      });
      assertEquals(seen, [["finished", "finished", "playing", "playing"], [
        100,
        0,
        0,
      ], [30, 0.5]]);
    },
  );
});
