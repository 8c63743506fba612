/** What only Chromium's DevTools protocol shows. */
import { assertEquals } from "@std/assert";
import { browserTest, expose } from "../_browser.ts";

const LIBRARY = 'export * from "lissom/dom";';

browserTest(
  "the accessibility tree has the text once, and one named link",
  async (page) => {
    await page.setContent(
      `<h1>A <span style="background:red;background-clip:text">bright</span> title</h1>
    <p>Read <a href="#">the <b>whole</b> manual</a>, un<i>believ</i>ably soon.</p>`,
    );
    await expose(page, "lib", LIBRARY);
    const session = await page.context().newCDPSession(page);
    const readTree = async () => {
      const { nodes } = await session.send("Accessibility.getFullAXTree");
      const walk = (id: string): string[] => {
        const { ignored, role, name, childIds = [] } = nodes.find((node) =>
          node.nodeId === id
        );
        const isSilent = ignored || /generic|InlineTextBox/.test(role.value);
        const own = isSilent ? [] : [`${role.value}: ${name?.value ?? ""}`];
        return [...own, ...childIds.flatMap(walk)];
      };
      return walk(nodes[0].nodeId);
    };
    const before = await readTree();
    assertEquals(before.filter((line) => line.startsWith("link")), [
      "link: the whole manual",
    ]);
    for (
      const action of [
        () => void lib.splitText("h1, p", { mask: true }),
        () =>
          void lib.typeText("h1, p", { caret: "_", autoplay: false }).seek(200),
        () => void lib.scrambleText("h1, p", { autoplay: false }).seek(200),
      ]
    ) {
      await page.evaluate(action);
      assertEquals(await readTree(), before);
    }
  },
);

browserTest(
  "splitting takes as many layouts for 10,000 letters as for 100, and typing none",
  async (page) => {
    await page.setContent("<div></div>");
    await expose(page, "lib", LIBRARY);
    const session = await page.context().newCDPSession(page);
    await session.send("Performance.enable");
    const layoutsIn = async (action: () => void) => {
      const read = async () => {
        await page.evaluate(() => document.body.offsetHeight);
        const { metrics } = await session.send("Performance.getMetrics");
        return metrics.find(({ name }) => name === "LayoutCount").value;
      };
      const before = await read();
      await page.evaluate(action);
      return await read() - before;
    };
    const counts = [];
    for (const paragraphs of [1, 100]) {
      await page.evaluate((paragraphs) => {
        document.querySelector("div").innerHTML = `<p>${
          "Some <b>bolder</b> ".repeat(10)
        }</p>`.repeat(paragraphs);
      }, paragraphs);
      counts.push(
        await layoutsIn(() => void (globalThis.split = lib.splitText("p"))),
      );
      await page.evaluate(() => split.revert());
    }
    // One to measure, and one for the pieces.
    assertEquals(counts, [2, 2]);

    await page.evaluate(() => {
      globalThis.typing = lib.typeText("p:first-child", { autoplay: false });
    });
    const typed = await layoutsIn(() => {
      for (let time = 0; time < 2000; time += 50) {
        typing.seek(time);
        document.body.offsetHeight;
      }
    });
    assertEquals(typed, 0);
  },
);
