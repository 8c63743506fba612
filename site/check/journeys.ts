/** What a reader does across pages. Each throws if it cannot be done. */
import type { Locator, Page } from "playwright-core";
import { audit, open } from "./page.ts";

/** Presses Tab until it gets to the element, which must show that it has. */
async function tabTo(target: Locator): Promise<void> {
  for (let presses = 0; presses < 60; presses++) {
    await target.page().keyboard.press("Tab");
    // A tab of a code group is a hidden input, which its label stands for.
    const outline = await target.evaluate((element: HTMLInputElement) =>
      element === document.activeElement &&
      getComputedStyle(element.labels?.[0] ?? element).outlineStyle
    );
    if (outline === "none") throw new Error(`${target} hides its focus`);
    if (outline) return;
  }
  throw new Error(`Tab does not reach ${target}`);
}

async function press(target: Locator): Promise<void> {
  await tabTo(target);
  await target.page().keyboard.press("Enter");
}

async function expectAccessible(page: Page): Promise<void> {
  await page.waitForFunction(() => !document.getAnimations().length);
  const findings = await audit(page);
  if (findings.length) throw new Error(findings.join("\n"));
}

const link = (page: Page, name: string): Locator =>
  page.getByRole("link", { name, exact: true }).first();
const heading = (page: Page, name: string): Promise<void> =>
  page.getByRole("heading", { name, level: 1 }).waitFor();

export const JOURNEYS: Record<
  string,
  (page: Page, site: string) => Promise<void>
> = {
  async "skip to a recipe, replay it and read its files, by keyboard"(
    page,
    site,
  ) {
    await open(page, `${site}recipes/chart.html`);
    await press(link(page, "Skip to content"));
    const frame = page.frameLocator(".live iframe");
    await press(frame.getByRole("button", { name: "Tea" }));
    await frame.getByText("88").waitFor();
    await press(page.getByRole("button", { name: "Replay" }));
    await frame.getByText("95").waitFor();
    await tabTo(page.getByRole("radio", { name: "main.ts" }));
    await page.keyboard.press("ArrowRight");
    await page.locator(".language-html").waitFor();
  },

  async "search by keyboard"(page, site) {
    await open(page, `${site}start-page.html`);
    await press(page.getByRole("button", { name: "Search" }));
    await page.getByRole("searchbox").waitFor();
    await page.keyboard.type("render farm");
    await page.getByRole("option").first().getByText("Rendering in parts")
      .first().waitFor();
    await page.keyboard.press("Enter");
    await heading(page, "Video");
  },

  async "go to the playground and back, in the dark"(page, site) {
    await open(page, `${site}start-canvas.html`);
    await page.getByRole("switch").first().click();
    await link(page, "Playground").click();
    await page.waitForFunction(() =>
      location.pathname.includes("playground") &&
      getComputedStyle(document.documentElement).colorScheme === "dark"
    );
    await link(page, "Manual").click();
    await heading(page, "Your first animation on a page");
  },

  async "open the menu on a phone"(page, site) {
    await page.setViewportSize({ width: 360, height: 700 });
    await open(page, `${site}start-page.html`);
    await press(page.getByRole("button", { name: "Menu" }));
    await press(link(page, "On a canvas"));
    await heading(page, "Your first animation on a canvas");
    await expectAccessible(page);
  },
};
