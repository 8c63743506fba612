import { browserTest, expose } from "./_browser.ts";

declare const suite: typeof import("./_dom_suite.ts");

browserTest("elements behave alike on both paths", async (page, t) => {
  await page.setContent("<!doctype html><body>");
  await expose(page, "suite", 'export * from "./tests/browser/_dom_suite.ts";');
  for (const title of await page.evaluate(() => suite.titles)) {
    for (const native of [true, false]) {
      await t.step(
        `${title} (${native ? "native" : "scripted"})`,
        () =>
          page.evaluate(
            ([title, native]) => suite.run(title, native),
            [title, native] as const,
          ),
      );
    }
  }
});
