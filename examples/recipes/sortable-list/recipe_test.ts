import { assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest(
  "rows are sorted by pointer and by key, and Escape undoes a drag",
  async (page) => {
    await openRecipe(page, import.meta.url);
    const top = await page.evaluate(() =>
      Math.round(document.querySelector("ol").getBoundingClientRect().top)
    );
    /** Waits until the rows, by their initials, are in an order and at rest. */
    const restIn = (order: string) =>
      page.waitFor((order) => {
        const rows = [...document.querySelectorAll("li")];
        const { top } = rows[0].parentNode.getBoundingClientRect();
        return rows.every((row, index) =>
          row.textContent[0] === order[index] &&
          Math.abs(row.getBoundingClientRect().top - top - index * 56) < 0.1
        );
      }, order);
    const pull = async (from: number, to: number) => {
      await page.mouse.move(320, top + from);
      await page.mouse.down();
      await page.mouse.move(320, top + to, 6);
      await page.waitFor(
        (y) =>
          Math.abs(
            document.activeElement.getBoundingClientRect().top + 24 - y,
          ) <
            1,
        top + to,
      );
    };

    await pull(24, 24 + 125);
    await page.mouse.up();
    await restIn("WNOSF");

    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("ArrowDown");
    await restIn("WNSFO");
    await page.keyboard.press("Home");
    await restIn("OWNSF");
    assertEquals(
      await page.evaluate(() =>
        document.querySelector('[role="status"]').textContent
      ),
      "Overture is number 1",
    );

    await pull(24 + 56, 24 + 170);
    await page.keyboard.press("Escape");
    await page.mouse.up();
    await restIn("OWNSF");
  },
);
