import { assert, assertEquals, assertRejects } from "@std/assert";
import { pageTest } from "./mod.ts";

const LISTEN = `<body style="margin: 0; height: 3000px">
<div style="height: 300px; touch-action: none"></div>
<script>
  var log = [];
  for (const type of ["pointerdown", "pointerup"]) {
    addEventListener(type, (e) =>
      log.push([e.type, e.pointerType, e.clientX, e.clientY, e.isTrusted].join()));
  }
  addEventListener("keydown", (e) => log.push(e.key + (e.shiftKey ? "+" : "")));
</script>`;

pageTest(
  "a function runs in the page, and its error comes back",
  async (page) => {
    await page.load("lib", 'export { tween } from "lissom/dom";');
    assertEquals(
      await page.evaluate((a, b) => [a + b.n, typeof lib.tween], 1, { n: 2 }),
      [3, "function"],
    );
    await assertRejects(
      () => page.evaluate(() => Promise.reject(new Error("no"))),
      Error,
      "no",
    );
  },
);

pageTest(
  "uncaught errors are kept, from frames and earlier pages too",
  async (page) => {
    await page.open('<iframe src="frame.html"></iframe>', {
      files: { "frame.html": "<script>throw new Error('frame')</script>" },
    });
    await page.open("<script>Promise.reject(new Error('promise'))</script>");
    await page.waitFor(() => globalThis.uncaught?.length);
    assertEquals(await page.takeErrors(), ["Error: frame", "Error: promise"]);
  },
);

pageTest("a file can be held back", async (page) => {
  const { promise, resolve } = Promise.withResolvers();
  await page.open('<img src="late.svg">', {
    files: { "late.svg": () => promise },
    waitForLoad: false,
  });
  assertEquals(await page.evaluate(() => document.images[0].complete), false);
  resolve('<svg xmlns="http://www.w3.org/2000/svg" width="30" height="9"/>');
  await page.waitFor(() => document.images[0].width === 30);
});

for (const device of ["mouse", "touch", "pen"]) {
  pageTest(`a ${device} drags with trusted events`, async (page) => {
    await page.open(LISTEN);
    await page[device].move(10, 20);
    await page[device].down();
    await page[device].move(110, 70, 3);
    await page[device].up();
    await page.waitFor(() => log.length > 1);
    assertEquals(await page.evaluate(() => log), [
      `pointerdown,${device},10,20,true`,
      `pointerup,${device},110,70,true`,
    ]);
  }, { needs: device === "mouse" ? [] : [device] });
}

pageTest("two fingers lift one at a time", async (page) => {
  await page.open(LISTEN);
  const second = page.finger(1);
  await page.touch.move(10, 10);
  await page.touch.down();
  await second.move(90, 90);
  await second.down();
  await second.move(150, 90);
  await page.touch.up();
  await second.up();
  await page.waitFor(() => log.length > 3);
  assertEquals((await page.evaluate(() => log)).slice(2), [
    "pointerup,touch,10,10,true",
    "pointerup,touch,150,90,true",
  ]);
}, { needs: ["touch"] });

pageTest("keys arrive, and the wheel scrolls", async (page) => {
  await page.open(LISTEN);
  await page.keyboard.press("a");
  await page.keyboard.press("Shift", "ArrowLeft");
  await page.waitFor(() => log.length > 2);
  const keys = await page.evaluate(() => log);
  assertEquals([keys[0], keys[2]], ["a", "ArrowLeft+"]);
  await page.wheel(50, 50, 0, 200);
  await page.waitFor(() => scrollY > 0);
});

pageTest("a screenshot is a PNG of the viewport's size", async (page) => {
  const width = page.has("narrowViewport") ? 340 : 640;
  await page.resize(width, 420);
  const png = new DataView(new Uint8Array(await page.screenshot()).buffer);
  assertEquals([png.getUint32(16), png.getUint32(20)], [width, 420]);
});

pageTest("reduced motion is off until it is asked for", async (page) => {
  const reduced = () => matchMedia("(prefers-reduced-motion)").matches;
  assert(!await page.evaluate(reduced));
  if (!page.has("reducedMotion")) return;
  await page.reduceMotion();
  assert(await page.evaluate(reduced));
});

pageTest("the page has the focus, and Tab moves it", async (page) => {
  await page.open("<button>a</button><button>b</button>");
  await page.evaluate(() => document.querySelector("button").focus());
  await page.keyboard.press("Tab");
  await page.waitFor(() =>
    document.querySelector(":focus")?.textContent === "b"
  );
});
