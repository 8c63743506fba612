import { assertEquals } from "@std/assert";
import { browserTest, expose } from "../_browser.ts";
import { caseTests, pageTest } from "../drivers/mod.ts";

const LIBRARY = 'export { animateLayout } from "lissom/dom";';

for (const name of ["move", "size", "presence", "later", "storm"]) {
  caseTests(`layout: ${name}`, import.meta.resolve(`./_${name}_cases.ts`), {
    bothPaths: true,
  });
}
caseTests("layout: mistakes", import.meta.resolve("./_mistake_cases.ts"));
caseTests("an ancestor matrix", import.meta.resolve("./_matrix_cases.ts"));

const BUTTONS = `<style>
  body { margin: 0 } button { display: block; width: 100px; height: 100px }
</style><button id="a">a</button><button id="b">b</button><button id="c">c</button>`;

pageTest("an item in flight takes a click, and a leaver none", async (page) => {
  await page.open(BUTTONS);
  await page.load("lib", LIBRARY);
  await page.evaluate(() => {
    globalThis.clicked = [];
    for (const button of [a, b, c]) {
      button.onclick = () => clicked.push(button.id);
    }
    const change = () => (a.remove(), b.remove());
    lib.animateLayout("button", change, { ease: "linear", duration: 1e7 })
      .seek("50%");
  });
  await page.mouse.click(50, 50);
  await page.mouse.click(50, 150);
  await page.waitFor(() => clicked.length);
  assertEquals(await page.evaluate(() => clicked), ["c"]);
});

pageTest("the user's wish for less motion is followed", async (page) => {
  await page.open(BUTTONS);
  await page.load("lib", LIBRARY);
  await page.evaluate(() => {
    const options = { duration: 1e7 };
    globalThis.flight = lib.animateLayout("button", () => a.remove(), options);
  });
  await page.reduceMotion(true);
  await page.waitFor(() => flight.state === "finished");
  assertEquals(
    await page.evaluate(() => {
      lib.animateLayout("button", () => b.remove());
      return [document.body.innerText, c.getBoundingClientRect().y];
    }),
    ["c", 0],
  );
}, { needs: ["reducedMotion"] });

browserTest(
  "a change takes as many layouts for 300 items as for 30",
  async (page) => {
    await page.setContent("<ul></ul>");
    await expose(page, "lib", LIBRARY);
    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable");
    const read = async () => {
      const { metrics } = await session.send("Performance.getMetrics");
      return ["LayoutCount", "RecalcStyleCount"]
        .map((name) => metrics.find((metric) => metric.name === name).value);
    };
    /** For a change of every kind, made while another is in flight. */
    const countsFor = async (count: number, size: unknown) => {
      await page.evaluate(([count, size]) => {
        const list = document.querySelector("ul");
        list.innerHTML = "<li><p>text</p></li>".repeat(count);
        globalThis.change = () =>
          lib.animateLayout("li", () => {
            [...list.children].forEach((item, index) => {
              if (index % 3) list.prepend(item);
              else item.replaceWith(item.cloneNode(true));
            });
            list.style.width = `${list.style.width === "300px" ? 200 : 300}px`;
          }, { size, exit: { opacity: 0, scale: 0.9 } }).pause().seek("50%");
        change();
        return new Promise((done) =>
          requestAnimationFrame(() => setTimeout(done))
        );
      }, [count, size]);
      const before = await read();
      await page.evaluate(() => void (change(), document.body.offsetHeight));
      return (await read()).map((value, index) => value - before[index]);
    };
    for (const size of [false, "scale", "layout"]) {
      const counts = [await countsFor(30, size), await countsFor(300, size)];
      // A frame may or may not come between the two readings.
      assertEquals(
        counts.map(([layouts, styles]) => layouts <= 7 && styles <= 10),
        [true, true],
        `${size}: ${counts.join(" and ")}`,
      );
    }
  },
);
