import { assertEquals } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest("toasts make room, and stay for their exit", async (page) => {
  await openRecipe(page, import.meta.url);
  const seen = await page.evaluate(async () => {
    const click = (button) => Promise.resolve(button.click());
    await click(save);
    const first = toasts.firstElementChild;
    const { y } = first.getBoundingClientRect();
    await click(save);
    const jump = first.getBoundingClientRect().y - y;
    await click(first.querySelector("button"));
    // A jump would be a whole toast, 56 px.
    return [Math.abs(jump) < 28, first.isConnected, first.inert];
  });
  assertEquals(seen, [true, true, true]);
  await page.waitFor(() => !toasts.textContent.includes("copy 1"));
  await page.waitFor(() => !toasts.children.length);
});
