import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertMatch,
  assertNotEquals,
  assertStringIncludes,
} from "@std/assert";
import type { Page } from "playwright-core";
import { HOME, TOPICS } from "../../examples/playground/contents.ts";
import { serveFiles } from "../../examples/playground/server.ts";
import { buildSite } from "../../examples/playground/site.ts";
import {
  makePicture,
  PICTURE_FILE,
} from "../../examples/readme_picture/picture.ts";
import { browserTest } from "./_browser.ts";

const PAGES = [HOME, ...TOPICS];
/** The pages that have no Play button. */
const MOVED_BY_HAND = ["scroll", "list", "text", "layout", "gestures"];

/** Gives each page a clock that stands still until the test runs it on. */
async function stopClock(page: Page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(60_000);
}

/** All that shows in the page, the canvas and the browser's animations included. */
function snapshot(page: Page) {
  return page.evaluate(() =>
    [
      document.querySelector("main")!.innerHTML,
      document.querySelector("canvas")?.toDataURL(),
      document.querySelector("lissom-inspector")?.shadowRoot?.textContent,
      document.getAnimations().filter(({ playState }) =>
        playState === "running"
      ).length,
    ].join()
  );
}

browserTest("the playground", async (page, t) => {
  await using server = serveFiles(await buildSite(), 0);
  const origin = `http://127.0.0.1:${server.addr.port}/`;
  const faults: string[] = [];
  page.on(
    "console",
    (message) => faults.push(`${page.url()}: ${message.text()}`),
  );
  page.on("request", (request) => {
    if (!request.url().startsWith(origin)) faults.push(request.url());
  });
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  const open = (name: string) => page.goto(`${origin}${name}.html`);
  const text = async (selector: string) =>
    (await page.locator(selector).textContent())!;
  const button = (name: string) =>
    page.getByRole("button", { name, exact: true });
  const radio = (name: string) =>
    page.getByRole("radio", { name, exact: true });
  const problem = () => text(".problem:not(:empty)");

  await t.step("scrolling moves the sunrise both ways", async () => {
    await open("scroll");
    for (
      const [share, time] of [[0.5, "06:30"], [1.1, "08:00"], [
        -0.1,
        "05:00",
      ]] as const
    ) {
      await page.locator("#passage").evaluate((passage, share) => {
        const { top, height } = passage.getBoundingClientRect();
        scrollBy(0, Math.ceil(top + (height - innerHeight) * share));
      }, share);
      await page.getByText(time).waitFor();
    }
  });

  await t.step("a tile grows, and a removed one leaves", async () => {
    await open("layout");
    const tile = button("1");
    const { width } = (await tile.boundingBox())!;
    await tile.click();
    await page.waitForFunction(
      (width) =>
        document.querySelector("#tiles > *")!.getBoundingClientRect().width >
          2 * width,
      width,
    );
    await button("Remove").click();
    await page.waitForFunction(() =>
      document.querySelectorAll("#tiles > *").length === 16
    );
  });

  await t.step(
    "a puck follows the pointer, along the chosen axis",
    async () => {
      await open("gestures");
      await radio("x").check();
      const puck = page.getByRole("group", { name: "Orange puck" });
      const centre = async () => {
        const { x, y, width, height } = (await puck.boundingBox())!;
        return [x + width / 2, y + height / 2];
      };
      const [x, y] = await centre();
      await page.mouse.move(x, y);
      await page.mouse.down();
      await page.mouse.move(x + 80, y + 40, { steps: 4 });
      await page.evaluate(() => new Promise(requestAnimationFrame));
      const [heldX, heldY] = await centre();
      assertAlmostEquals(heldX, x + 80, 1);
      assertAlmostEquals(heldY, y, 1);
      await page.mouse.up();
      assertMatch(await text("#rest"), /^[1-9]\d+, 0$/);
    },
  );

  await stopClock(page);

  await t.step("is served on loopback, and has no other files", async () => {
    assertEquals(server.addr.hostname, "127.0.0.1");
    assertEquals((await page.request.get(origin)).status(), 200);
    assertEquals((await page.request.get(`${origin}serve.ts`)).status(), 404);
  });

  await t.step(
    "each page fits a phone, and Tab reaches all its controls",
    async () => {
      await page.setViewportSize({ width: 320, height: 640 });
      for (const { name, heading } of PAGES) {
        await open(name);
        await page.clock.runFor(name === "positions" ? 2500 : 50);
        assertEquals(await text("h1"), heading);
        assertEquals(
          await page.evaluate("document.documentElement.scrollWidth"),
          320,
          name,
        );
        const stops = page.locator(
          "a, button, [tabindex], input:not([type=radio]), input:checked",
        ).filter({ visible: true });
        await stops.evaluateAll((all) =>
          all.forEach((stop) => stop.onfocus = () => stop.dataset.reached = "")
        );
        for (let left = await stops.count(); left--;) {
          await page.keyboard.press("Tab");
        }
        assertEquals(
          await page.locator("[data-reached]").count(),
          await stops.count(),
          name,
        );
      }
      await page.setViewportSize({ width: 1280, height: 900 });
    },
  );

  await t.step(
    "with reduced motion nothing moves until Play is pressed",
    async () => {
      await page.emulateMedia({ reducedMotion: "reduce" });
      for (const { name } of PAGES) {
        await open(name);
        await page.screenshot();
        await page.clock.runFor(50);
        const still = await snapshot(page);
        await page.clock.runFor(500);
        assert(await snapshot(page) === still, `${name} moved`);
        if (MOVED_BY_HAND.includes(name)) continue;
        await button("Play").press("Enter");
        await page.clock.runFor(500);
        assert(await snapshot(page) !== still, `${name} did not play`);
      }
      await page.emulateMedia({ reducedMotion: "no-preference" });
    },
  );

  await t.step(
    "the gallery picks an ease by keyboard, and explains a bad one",
    async () => {
      await open("easing");
      await radio("backOut").press("ArrowRight");
      await radio("Out").press("ArrowRight");
      assertStringIncludes(await text("#code code"), '"elasticIn"');
      await page.locator("#ease").fill("steps(3)");
      assertEquals(
        await text("#css code"),
        "transition-timing-function: steps(3);",
      );
      await page.locator("#ease").fill("cubcOut");
      assertStringIncludes(await problem(), '"cubicOut", received "cubcOut"');
    },
  );

  await t.step(
    "the tuner's figures and copied CSS are those of its spring",
    async () => {
      await open("spring");
      await page.getByRole("slider", { name: "Stiffness" }).fill("100");
      for (const _ of [1, 2]) {
        await page.getByRole("slider", { name: "Damping" }).press("ArrowLeft");
      }
      // A damping ratio of 1/2 overshoots by exp(-π / √3).
      const overshoot = Math.exp(-Math.PI / Math.sqrt(3));
      assertEquals(
        await text("#overshoot"),
        `${(overshoot * 100).toFixed(1)}%`,
      );
      assertStringIncludes(
        await text("#code code"),
        "stiffness: 100, damping: 10, mass: 1",
      );
      await button("Copy CSS").press("Enter");
      await page.getByText("Copied").waitFor();
      const peak = await page.evaluate(async () => {
        const sheet = await new CSSStyleSheet().replace(
          await navigator.clipboard.readText(),
        );
        const { style } = sheet.cssRules[0] as CSSStyleRule;
        const animation = document.body.animate([], {
          duration: parseFloat(style.transitionDuration),
          easing: style.transitionTimingFunction,
        });
        animation.currentTime = 1000 * Math.PI / Math.sqrt(75);
        return animation.effect!.getComputedTiming().progress!;
      });
      assertAlmostEquals(peak, 1 + overshoot, 0.003);
      await radio("Physics").press("ArrowRight");
      assertEquals(await text("#settles"), "0.80 s");
    },
  );

  await t.step("colour spaces differ halfway from red to blue", async () => {
    await open("color");
    await page.locator("#from").fill("red");
    await page.locator("#to").fill("blue");
    await page.getByRole("slider").fill("50");
    assertEquals(await text("#srgb code"), "#800080");
    assertEquals(await text("#srgb-linear code"), "#bc00bc");
    assertEquals(await text("#hsl code"), "#ff00ff");
    await radio("longer").check();
    assertEquals(await text("#hsl code"), "#00ff00");
    await page.locator("#to").fill("bleu");
    assertStringIncludes(await problem(), '"bleu"');
  });

  await t.step(
    "the editor places a step, and shows the engine's error as text",
    async () => {
      await open("positions");
      const ring = page.getByRole("textbox", { name: "#ring" });
      const bar = () =>
        page.locator("lissom-inspector .lane").last().getAttribute(
          "aria-label",
        );
      await ring.fill("cue+=1s");
      assertEquals(await bar(), "2 s to 3 s");
      await ring.fill("a <b>typo</b>");
      assertStringIncludes(
        await problem(),
        'known label (cue), received "a <b>typo</b>"',
      );
      assertEquals(await page.locator(".problem *").count(), 0);
      assertEquals(await ring.getAttribute("aria-invalid"), "true");
      assertEquals(await bar(), "2 s to 3 s");
      await ring.fill("");
      assertEquals(await bar(), "1.8 s to 2.8 s");
      assertEquals(await page.locator(".problem:not(:empty)").count(), 0);
    },
  );

  await t.step(
    "the dart follows typed path data, and the shape morphs",
    async () => {
      await open("paths");
      await page.locator("#data").fill("M50 0V200");
      await radio("Bolt").check();
      await page.clock.runFor(1000);
      const pose = (await page.locator("#dart").getAttribute("transform"))!;
      const [x, y, angle] = pose.match(/[\d.]+/g)!.map(Number);
      assertEquals([x, angle].map((n) => Math.round(n!)), [50, 90]);
      assertAlmostEquals(y!, 100, 3);
      assertEquals(
        await page.locator("#shape").getAttribute("d"),
        "M30-120-80 20H-10L-30 120 80-25H10Z",
      );
      await page.locator("#data").fill("M0 0L");
      assertStringIncludes(await problem(), "Cannot create path");
    },
  );

  await t.step(
    "a row stays until its exit ends, and hands the focus on",
    async () => {
      await open("list");
      const names = () => page.locator("#rows strong").allTextContents();
      await page.clock.runFor(800);
      await button("Remove Reed").press("Enter");
      await page.clock.runFor(100);
      assert((await names()).includes("Reed"));
      await page.clock.runFor(800);
      assertEquals(await names(), ["Willow", "Hazel", "Flax", "Bamboo"]);
      assertEquals(
        await page.locator(":focus").getAttribute("aria-label"),
        "Remove Hazel",
      );
      await button("Add").press("Enter");
      await page.clock.runFor(50);
      const opacity = await page.locator("[data-name=Reed]").evaluate((
        { style },
      ) => +style.opacity);
      assert(opacity > 0 && opacity < 1, `${opacity}`);
      await button("Sort").press("Enter");
      await page.clock.runFor(800);
      assertEquals(await names(), [
        "Bamboo",
        "Flax",
        "Hazel",
        "Reed",
        "Willow",
      ]);
    },
  );

  await t.step(
    "the particles move, and the readout has the time of a frame",
    async () => {
      await open("particles");
      await page.screenshot();
      const picture = () =>
        page.evaluate("document.querySelector('canvas').toDataURL()");
      const before = await picture();
      await radio("Rings").check();
      await page.clock.runFor(700);
      assert(await picture() !== before);
      // The test's clock runs a frame every 16 ms.
      assertEquals(await text("#frame"), "16.0 ms");
      assertMatch(await text("#engine"), /^\d+\.\d ms$/);
    },
  );

  await t.step(
    "no page logs anything or asks another host",
    () => assertEquals(faults, []),
  );
  await page.goto("about:blank");
});

browserTest("the README's picture", async (page, t) => {
  const committed = Deno.readTextFileSync(PICTURE_FILE);
  for (
    const [name, svg] of [["as committed", committed], [
      "as made now",
      makePicture(),
    ]]
  ) {
    await t.step(`${name}, it plays inside an <img>`, async () => {
      await page.setContent(
        `<img src="data:image/svg+xml,${encodeURIComponent(svg!)}">`,
      );
      const shoot = async () =>
        (await page.locator("img").screenshot()).toString("base64");
      const first = await shoot();
      let later = first;
      for (let tries = 50; tries-- && later === first;) later = await shoot();
      assertNotEquals(later, first);
    });
  }
});
