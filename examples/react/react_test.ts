import { assertEquals } from "@std/assert";
import { browserTest, expose } from "../../tests/browser/_browser.ts";

declare const app: {
  mount(name: "List" | "Score"): Promise<void>;
  unmount(): Promise<void>;
  click(): Promise<void>;
  tick(ms: number): Promise<void>;
  scheduler: { active: boolean };
  effectRuns: number;
};

const APP = `
  import { act, createElement as h, StrictMode, useEffect } from "react";
  import { createRoot } from "react-dom/client";
  import { SchedulerProvider } from "lissom/react";
  import { createTestScheduler } from "@lissom/scheduler";
  import { createStore } from "@lissom/state";
  import { List } from "./examples/react/list.tsx";
  import { Score } from "./examples/react/score.tsx";

  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  export const scheduler = createTestScheduler();
  export let effectRuns = 0;
  const props = { items: ["a", "b"], game: createStore({ score: 0 }) };
  const root = createRoot(document.body.appendChild(document.createElement("div")));
  const Probe = () => useEffect(() => void effectRuns++, []);
  const run = async (action) => void await act(async () => action());

  export const mount = (name) =>
    run(() => root.render(h(StrictMode, null, h(Probe),
      h(SchedulerProvider, { scheduler }, h({ List, Score }[name], props)))));
  export const unmount = () => run(() => root.render(null));
  export const click = () => run(() => document.querySelector("button").click());
  export const tick = (ms) => run(() => scheduler.tick(ms));
`;

browserTest("the React example works under StrictMode", async (page, t) => {
  const warnings: string[] = [];
  page.on("console", (message) => {
    if (/error|warning/.test(message.type())) warnings.push(message.text());
  });
  await expose(page, "app", APP);
  const tick = (ms: number) => page.evaluate((ms) => app.tick(ms), ms);
  const active = () => page.evaluate(() => app.scheduler.active);
  const opacities = () =>
    page.$$eval("li", (all) => all.map((li) => +getComputedStyle(li).opacity));

  await t.step("a list slides in, although its effect runs twice", async () => {
    await page.evaluate(() => app.mount("List"));
    assertEquals(await page.evaluate(() => app.effectRuns), 2);
    assertEquals(await opacities(), [0, 0]);
    await tick(200);
    assertEquals(await opacities(), [0.5, 0.25]);
    await tick(300);
    assertEquals([await opacities(), await active()], [[1, 1], false]);
    await page.evaluate(() => app.unmount());
  });

  await t.step(
    "unmounting it in flight stops it, and undoes its styles",
    async () => {
      await page.evaluate(() => app.mount("List"));
      await tick(200);
      const item = (await page.$("li"))!;
      await page.evaluate(() => app.unmount());
      assertEquals(await item.evaluate((li) => li.style.cssText), "");
      assertEquals(await active(), false);
    },
  );

  await t.step(
    "a score counts up to its store, and stops on unmount",
    async () => {
      await page.evaluate(() => app.mount("Score"));
      await page.evaluate(() => app.click());
      await tick(126);
      assertEquals(await page.textContent("button"), "25");
      await tick(374);
      assertEquals(await page.textContent("button"), "100");
      await page.evaluate(() => app.click());
      assertEquals(await active(), true);
      await page.evaluate(() => app.unmount());
      assertEquals(await active(), false);
    },
  );

  assertEquals(warnings, []);
});
