import { assertEquals } from "@std/assert";
import { caseTests, type Page, pageTest } from "../drivers/mod.ts";
import {
  assertAt,
  assertCalls,
  assertNear,
  BOX,
  hand,
  holdKey,
  keys,
  releaseKey,
  settle,
  stage,
  tick,
} from "./_kit.ts";

/** The opacity and the width that the box shows, once nothing moves. */
async function look(page: Page) {
  await settle(page);
  return page.evaluate(
    () => [+getComputedStyle(a).opacity, a.getBoundingClientRect().width],
  );
}

/** Has hover or press note its beginnings and its ends. */
const note = (page: Page, name: string) =>
  page.evaluate((name) =>
    void lissom[name]("#a", () => {
      calls.push("on");
      return () => calls.push("off");
    }), name);

pageTest("hover and press stack", async (page, t) => {
  const mouse = hand(page);
  const start = async () => {
    await page.mouse.move(5, 5);
    await stage(page, BOX, "#a { opacity: .9 }");
    await page.evaluate(() => {
      globalThis.stops = [
        hover("#a", { scale: 1.2, opacity: 0.5 }, { scheduler }),
        press("#a", { scale: 0.8 }, { scheduler }),
      ];
    });
  };

  await t.step(
    "so that each end goes to the state below, and then to the style sheet",
    async () => {
      await start();
      await mouse.move(150, 150);
      assertNear(await look(page), [0.5, 120], 0.01);
      await mouse.down(150, 150);
      assertNear(await look(page), [0.5, 80], 0.01);
      await mouse.up();
      assertNear(await look(page), [0.5, 120], 0.01);
      await mouse.move(400, 400);
      assertNear(await look(page), [0.9, 100], 0.01);
      assertEquals(await page.evaluate(() => a.getAttribute("style")), null);
    },
  );

  await t.step(
    "so that a hover which comes and goes leaves a press on top",
    async () => {
      await start();
      await keys(page, "Tab");
      await holdKey(page, "Enter");
      await mouse.move(150, 150);
      assertNear(await look(page), [0.5, 80], 0.01);
      await mouse.move(400, 400);
      assertNear(await look(page), [0.9, 80], 0.01);
      await releaseKey(page, "Enter");
      assertNear(await look(page), [0.9, 100], 0.01);
      assertEquals(await page.evaluate(() => a.getAttribute("style")), null);
    },
  );

  await t.step("without drifting when they are cut short", async () => {
    await page.mouse.move(5, 5);
    await stage(page);
    await page.evaluate(() => void hover("#a", { x: "+=20" }, { scheduler }));
    for (const x of [150, 400, 150, 400]) {
      await mouse.move(x, 150);
      await tick(page, 40);
    }
    await settle(page);
    assertEquals(await page.evaluate(() => a.outerHTML), BOX);
  });

  await t.step("on the end of an entrance that is still playing", async () => {
    await page.mouse.move(5, 5);
    await stage(page);
    await page.evaluate(() => {
      hover("#a", { y: -10 }, { scheduler });
      tween("#a", { y: [40, 0] }, { scheduler });
    });
    await tick(page, 100);
    await mouse.move(150, 180);
    await mouse.move(400, 400);
    await settle(page);
    await assertAt(page, 100, 100);
  });

  await t.step(
    "and leave a property to a tween that has taken it",
    async () => {
      await start();
      await mouse.move(150, 150);
      await page.evaluate(() =>
        void tween("#a", { scale: 0.1 }, { scheduler })
      );
      await mouse.move(400, 400);
      assertNear(await look(page), [0.9, 10], 0.01);
    },
  );

  await t.step(
    "and stopping them under the pointer leaves nothing",
    async () => {
      await start();
      await mouse.down(150, 150);
      await tick(page, 100);
      await page.evaluate(() => stops.forEach((stop) => stop()));
      assertEquals(await page.evaluate(() => [a.outerHTML, scheduler.active]), [
        BOX,
        false,
      ]);
      await mouse.up();
    },
  );

  await t.step(
    "on the default scheduler too, with a value for each target",
    async () => {
      await page.mouse.move(5, 5);
      await stage(page, `<p class="box" style="left: 400px"></p>${BOX}`);
      await page.evaluate(() =>
        void hover("p, #a", {
          x: (index) => index * 30,
          "background-color": "red",
        })
      );
      await mouse.move(180, 150);
      await page.waitFor(() => a.getBoundingClientRect().x === 130);
      await mouse.move(700, 400);
      await page.waitFor((html) => a.outerHTML === html, BOX);
    },
  );
});

pageTest("a hover ends once, when a drag is released outside", async (page) => {
  await page.mouse.move(5, 5);
  await stage(page);
  await note(page, "hover");
  await page.evaluate(() =>
    void drag("#a", { scheduler, bounds: { right: 20 }, elastic: 0 })
  );
  const mouse = hand(page);
  await mouse.down(150, 150);
  await mouse.move(160, 150);
  await mouse.move(500, 150, 3);
  await assertCalls(page, "on");
  await mouse.up();
  await mouse.move(510, 150);
  await assertCalls(page, "on off");
});

pageTest("a tap is a press, and no hover", async (page) => {
  await page.mouse.move(5, 5);
  await stage(page);
  await page.evaluate(() => void hover("#a", () => void calls.push("hover")));
  await note(page, "press");
  const finger = hand(page, page.touch);
  await finger.down(150, 150);
  await finger.up();
  await assertCalls(page, "on off");
}, { needs: ["touch"] });

pageTest("a press", async (page, t) => {
  const mouse = hand(page);

  await t.step(
    "takes Enter and Space, which does not scroll, and ends with the focus",
    async () => {
      await stage(page, `${BOX}<button></button>`, "body { height: 3000px }");
      await note(page, "press");
      await page.evaluate(() =>
        addEventListener("keydown", (event) => void (globalThis.last = event))
      );
      await keys(page, "Tab", "x", "Enter", " ");
      assertEquals(await page.evaluate(() => last.defaultPrevented), true);
      await holdKey(page, "Enter");
      await keys(page, "Tab");
      await assertCalls(page, "on off on off on off");
      await releaseKey(page, "Enter");
    },
  );

  await t.step(
    "leaves a button its click, and a disabled one alone",
    async () => {
      await stage(
        page,
        '<button id="a" onclick="calls.push(`click`)"></button>',
      );
      await note(page, "press");
      await keys(page, "Tab", " ");
      await assertCalls(page, "on off click");
      await page.evaluate(() => void (a.disabled = true));
      await page.mouse.click(150, 150);
      await mouse.move(400, 400);
      await assertCalls(page, "on off click");
      assertEquals(
        await page.evaluate(() => a.hasAttribute("tabindex")),
        false,
      );
    },
  );

  await t.step("ends on a release outside", async () => {
    await stage(page);
    await note(page, "press");
    await mouse.pull(150, 150, 300, 0);
    await assertCalls(page, "on");
    await mouse.up();
    await assertCalls(page, "on off");
  });

  await t.step("goes straight to its place under reduced motion", async () => {
    await stage(page);
    await page.evaluate(() =>
      void press("#a", { y: 8 }, { scheduler, reducedMotion: "always" })
    );
    await mouse.down(150, 150);
    await tick(page, 1);
    await assertAt(page, 100, 108);
    await mouse.up();
  });
});

caseTests("gestures check their calls", import.meta.resolve("./_cases.ts"));
