import { assert, assertEquals } from "@std/assert";
import { browserTest, expose } from "../_browser.ts";

declare const dom: typeof import("@lissom/dom");
declare const kit: typeof import("./_kit.ts");

browserTest(
  "scroll scenes cost nothing that they need not",
  async (page, t) => {
    await page.setContent(
      `<!doctype html><style>section { height: 400px }</style>${
        "<section><p>Text</p></section>".repeat(100)
      }`,
    );
    await expose(page, "dom", 'export * from "lissom/dom";');
    await expose(
      page,
      "kit",
      'export * from "./tests/browser/scroll/_kit.ts";',
    );
    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable");
    const layoutsOf = async (action: () => Promise<unknown>) => {
      const count = async () =>
        (await session.send("Performance.getMetrics")).metrics
          .find(({ name }) => name === "LayoutCount")!.value;
      const before = await count();
      await page.evaluate(action);
      return await count() - before;
    };

    await t.step("a hundred scenes are measured in a few layouts", async () => {
      const layouts = await layoutsOf(async () => {
        document.querySelectorAll("section").forEach((target, index) => {
          const props = { x: [0, 100], opacity: [0.5, 1] };
          const native = index % 2 ? false : undefined;
          const move = dom.tween(target.firstElementChild!, props, { native });
          dom.linkScroll(move, {
            target,
            pin: index === 3,
            smooth: index === 2 && 50,
          });
        });
        dom.watchScroll("section", { onEnter() {}, onProgress() {} });
        const last = document.querySelector("section:last-of-type")!;
        dom.playInView(dom.tween(last, { y: [20, 0] }), last);
        await kit.frames(5);
      });
      assert(layouts <= 20, `${layouts} layouts`);
    });

    await t.step("scrolling through them takes no layout", async () => {
      const layouts = await layoutsOf(async () => {
        for (let top = 0; top < 6000; top += 200) await kit.go(top);
      });
      assertEquals(layouts, 0);
    });

    await t.step(
      "a still page runs no script and asks for no frame",
      async () => {
        await page.evaluate(() => kit.frames(20));
        await session.send("Profiler.enable");
        await session.send("Profiler.startPreciseCoverage", {
          callCount: true,
        });
        await page.evaluate(() => {
          const asked: number[] = [];
          const real = requestAnimationFrame;
          globalThis.requestAnimationFrame = (callback) =>
            asked.push(real(callback));
          Object.assign(globalThis, { asked, real });
        });
        await session.send("Profiler.takePreciseCoverage");
        await page.evaluate(
          "(async () => { for (let i = 0; i < 30; i++) await new Promise(real) })()",
        );
        const { result } = await session.send("Profiler.takePreciseCoverage");
        const called = result.flatMap(({ functions }) => functions)
          .filter(({ functionName, ranges }) =>
            ranges[0]!.count &&
            /update|measure|tick|flush|onFrame|onScroll|invalidate/.test(
              functionName,
            )
          );
        assertEquals([called, await page.evaluate("asked")], [[], []]);
      },
    );
  },
);
