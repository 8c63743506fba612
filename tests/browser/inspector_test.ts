import { assert, assertEquals, assertThrows } from "@std/assert";
import { mountInspector } from "@lissom/dom/inspector";
import { timeline } from "@lissom/timeline";
import type { Page } from "playwright-core";
import { browserTest, expose } from "./_browser.ts";

const SOURCE = `
  export * from "@lissom/timeline";
  export * from "@lissom/scheduler";
  export * from "@lissom/dom/inspector";
  export * as dom from "@lissom/dom";
`;

/** Runs a script that sets `tl`, on a manual scheduler, and inspects that. */
async function inspect(page: Page, script: string) {
  await page.evaluate(`{
    globalThis.inspector?.unmount();
    document.body.innerHTML = '<p id="box"></p><div id="tools"></div>';
    var scheduler = L.createManualScheduler(), a = { name: "a", x: 0, y: 0 }, tl;
    ${script};
    var inspector = L.mountInspector(tl, { container: "#tools" });
    undefined; // As the result, a playback would be awaited.
  }`);
}

/** Each row as its name and its bars, measured on screen and read off the ruler. */
function readRows(page: Page) {
  return page.locator("lissom-inspector").evaluate(({ shadowRoot }) => {
    const ruler = shadowRoot!.querySelector("[role=slider]")!;
    const { left, width } = ruler.getBoundingClientRect();
    const [min, max] = [+ruler.ariaValueMin!, +ruler.ariaValueMax!];
    const timeAt = (x: number) =>
      Math.round((min + (x - left) / width * (max - min)) / 10) * 10;
    return [...shadowRoot!.querySelectorAll("li")].map((row) =>
      [
        row.textContent,
        ...[...row.querySelectorAll(".bar")].map((bar) => {
          const { left, right } = bar.getBoundingClientRect();
          return bar.matches(".point")
            ? `@${timeAt((left + right) / 2)}`
            : `${timeAt(left)}-${timeAt(right)}`;
        }),
      ].join(" ")
    );
  });
}

Deno.test("mountInspector() says so when there is no document", () => {
  assertThrows(() => mountInspector(timeline()), TypeError, "document must be");
});

browserTest("the inspector", async (page, t) => {
  await expose(page, "L", SOURCE);
  const slider = page.getByRole("slider", { name: "Playhead" });
  const button = (name: string) =>
    page.getByRole("button", { name, exact: true });
  const read = (code: string) => page.evaluate(code);
  const shows = (time: number) =>
    page.locator(`[aria-valuenow="${time}"]`).waitFor();
  const moveTo = async (share: number) => {
    const { x, y, width } = (await slider.boundingBox())!;
    await page.mouse.move(x + width * share, y + 10);
  };
  const SECOND =
    `tl = L.timeline({ scheduler }).to(a, { x: 1000 }, { duration: 1000 })`;

  await t.step(
    "shows children and labels where they play, and moves nothing",
    async () => {
      await inspect(
        page,
        `tl = L.timeline({ scheduler })
      .to(a, { x: 1, y: 1 }, { duration: 400, delay: 100 })
      .label("middle").add({ duration: 300 }, "<+50%")
      .call(() => {}, 700).set(a, { y: 5 }, 800).label("late", 900)
      .to(a, { x: 2 }, { duration: 100 }, "late")`,
      );
      assertEquals(await readRows(page), [
        "middle 500-900",
        "late 900-1000",
        "a x, y 100-500",
        "value 300-600",
        "call @700",
        "a y @800",
        "a x 900-1000",
      ]);
      assertEquals(await read("tl.state"), "idle");
    },
  );

  await t.step(
    "counts the speed, repeats and yoyo of a nested timeline",
    async () => {
      await inspect(
        page,
        `
      var inner = L.timeline({ speed: 2, repeat: 1, repeatDelay: 200, yoyo: true })
        .to(a, { x: 1 }, { duration: 200 }).to(a, { y: 1 }, { duration: 400 });
      tl = L.timeline({ scheduler }).add(inner, 300)`,
      );
      assertEquals(await readRows(page), [
        "timeline 300-600 700-1000",
        "a x 300-400 900-1000",
        "a y 400-600 700-900",
      ]);
      await button("timeline").press("Enter");
      assertEquals((await readRows(page)).length, 1);
      await page.keyboard.press("Enter");
      assertEquals((await readRows(page)).length, 3);
    },
  );

  await t.step(
    "drives the outermost timeline, though nested after mounting",
    async () => {
      await inspect(page, SECOND);
      await read(
        `var outer = L.timeline({ scheduler }).add({ duration: 1000 }).add(tl); 0`,
      );
      assertEquals(await readRows(page), ["a x 1000-2000"]);
      await slider.press("End");
      assertEquals(await read("[outer.time, a.x]"), [2000, 1000]);
      await read("void tl.to(a, { y: 1 }, { duration: 500 })");
      assertEquals(await readRows(page), ["a x 1000-2000", "a y 2000-2500"]);
    },
  );

  await t.step("scrubs by pointer, and plays on after the drag", async () => {
    await inspect(page, `${SECOND}.play()`);
    await moveTo(0.25);
    await page.mouse.down();
    assertEquals(await read("[Math.round(a.x), tl.state]"), [250, "paused"]);
    await moveTo(-0.1);
    assertEquals(await read("a.x"), 0);
    await moveTo(0.75);
    await page.mouse.up();
    await moveTo(0.5);
    assertEquals(await read("[Math.round(a.x), tl.state]"), [750, "playing"]);
  });

  await t.step("scrubs, plays and changes speed by keyboard", async () => {
    await inspect(page, `${SECOND}.label("half", 500)`);
    const keys = {
      End: 1000,
      ArrowLeft: 995,
      PageDown: 945,
      Home: 0,
      "Shift+ArrowRight": 50,
    };
    for (const [key, time] of Object.entries(keys)) {
      await slider.press(key);
      assertEquals(await read("tl.time"), time, key);
    }
    await button("half").press("Enter");
    await button("Slower").press("Enter");
    await slider.press("Space");
    await read("scheduler.tick(200)");
    await shows(600);
    await button("Pause").press("Space");
    assertEquals(await read("[tl.state, tl.speed]"), ["paused", 0.5]);
    await button("Restart").press("Enter");
    assertEquals(await read("[tl.state, tl.time]"), ["playing", 0]);
  });

  await t.step("follows controls that the page uses, and a delay", async () => {
    await inspect(page, `tl = L.timeline({ scheduler, delay: 500 }).add({})`);
    await read("tl.play().speed = 1.5; scheduler.tick(100)");
    await shows(150);
    assertEquals(await page.getByLabel("Speed").textContent(), "1.5×");
    await button("Faster").click();
    assertEquals(await read("tl.speed"), 2);
    await read("void tl.finish()");
    await button("Play").waitFor();
  });

  await t.step(
    "follows children that are added later, and new timing",
    async () => {
      await inspect(page, "tl = L.timeline({ scheduler })");
      assertEquals(await readRows(page), []);
      await read(`var child = L.tween(a, { x: 1 }, { autoplay: false });
      void tl.add(child).label("done")`);
      assertEquals(await readRows(page), ["done @300", "a x 0-300"]);
      await read("void L.retime(tl, { delay: 200 })");
      assertEquals(await readRows(page), ["done @500", "a x 200-500"]);
    },
  );

  await t.step(
    "pages through an endless timeline, but not in a drag",
    async () => {
      await inspect(
        page,
        `tl = L.timeline({ scheduler, repeat: -1, yoyo: true })
      .to(a, { x: 1 }, { duration: 200 }).to(a, { y: 1 }, { duration: 800 }).play()`,
      );
      await read("scheduler.tick(3500)");
      await shows(3500);
      assertEquals(await readRows(page), ["a x 3800-4000", "a y 3000-3800"]);
      await moveTo(0.5);
      await page.mouse.down();
      for (const share of [1.01, 1.015]) await moveTo(share);
      await page.mouse.up();
      assertEquals(await read("tl.time"), 4000);
    },
  );

  await t.step(
    "shows an endless child, and merges countless passes",
    async () => {
      await inspect(
        page,
        `tl = L.timeline({ scheduler })
      .to(a, { x: 1 }, { duration: 1000 })
      .to(a, { y: 1 }, { duration: 300, repeat: -1 }, 200)
      .add({ duration: 0.001, repeat: -1 }, 500)`,
      );
      assertEquals(await readRows(page), [
        "a x 0-1000",
        "a y 200-500 500-800 800-1000",
        "value 500-1000",
      ]);
    },
  );

  await t.step("opens a stagger 200 rows at a time", async () => {
    await inspect(
      page,
      `tl = L.tween(Array.from({ length: 301 }, () => ({ x: 0 })),
      { x: 1 }, { scheduler, duration: 400, delay: L.stagger(2) })`,
    );
    assertEquals(await readRows(page), ["×301 x 0-1000"]);
    await button("×301 x").click();
    assertEquals((await readRows(page)).length, 201);
    await button("More…").click();
    assertEquals((await readRows(page)).slice(301), ["x 600-1000"]);
  });

  await t.step(
    "scrubs a timeline of elements that the browser is playing",
    async () => {
      await inspect(
        page,
        `tl = L.dom.timeline()
      .to("#box", { opacity: [0, 1] }, { duration: 100000 }).play()`,
      );
      assertEquals(await readRows(page), ["#box opacity 0-100000"]);
      await slider.press("Home");
      await slider.press("PageUp");
      assertEquals(await read("getComputedStyle(box).opacity"), "0.05");
    },
  );

  await t.step("shows labels, names and titles as text", async () => {
    const text = "a <b>bold</b> & <img src=x>";
    await inspect(page, `a.name = "${text}"; ${SECOND}.label("${text}", 0)`);
    assertEquals(await readRows(page), [`${text} 0-1000`, `${text} x 0-1000`]);
    await read(`var floating = L.mountInspector(tl, { title: "${text}" })`);
    assertEquals(await page.locator(".title").last().textContent(), text);
    assertEquals(await page.locator("b, img").count(), 0);
    assertEquals(
      await read("getComputedStyle(floating.element).position"),
      "fixed",
    );
    await read("floating[Symbol.dispose]()");
    assertEquals(await page.locator("lissom-inspector").count(), 1);
  });

  await t.step(
    "unmounts in a drag, leaving no element, listener or frame",
    async () => {
      await inspect(page, `${SECOND}.play(); var before = tl.listeners.length`);
      await moveTo(0.5);
      await page.mouse.down();
      const left = await read(`(async () => {
      const request = requestAnimationFrame;
      let frames = 0;
      globalThis.requestAnimationFrame = (run) => (frames++, request(run));
      inspector.unmount();
      inspector.unmount();
      tl.add({});
      for (const _ of [1, 2]) await new Promise(request);
      globalThis.requestAnimationFrame = request;
      return [tools.childElementCount, tl.listeners.length - before, frames, tl.state];
    })()`);
      await page.mouse.up();
      assertEquals(left, [0, 0, 0, "playing"]);
    },
  );

  await t.step("refuses bad input before it mounts anything", async () => {
    const calls = {
      "{}": "playback",
      "tl, tools": "options",
      "tl, { container: '#nowhere' }": "container",
      "tl, { container: null }": "container",
      "tl, { title: 5 }": "title",
    };
    for (const [call, name] of Object.entries(calls)) {
      const error = await read(
        `try { L.mountInspector(${call}) } catch (e) { String(e) }`,
      );
      assert(
        `${error}`.startsWith(`TypeError: Cannot inspect: ${name} must`),
        `${error}`,
      );
    }
    assertEquals(await page.locator("lissom-inspector").count(), 0);
  });
});
