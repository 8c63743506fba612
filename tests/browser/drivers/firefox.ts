/** Firefox, through Puppeteer and WebDriver BiDi. */
import type { Page } from "puppeteer-core";
import { findProgram } from "../../../scripts/programs.ts";
import { inputByActions } from "./actions.ts";
import type { Driver, Tab } from "./driver.ts";

/** Puppeteer has no public way to send actions of one's own. */
interface BidiFrame {
  browsingContext: { performActions(sources: object[]): Promise<void> };
}

const find = () => findProgram(["firefox-esr", "firefox"], "FIREFOX_PATH");

function tabOf(page: Page): Tab {
  const { browsingContext } = page.mainFrame() as unknown as BidiFrame;
  return {
    ...inputByActions((sources) => browsingContext.performActions(sources)),
    goto: (url) => page.goto(url, { waitUntil: "domcontentloaded" }),
    run: (expression) => page.evaluate(expression) as Promise<string>,
    resize: (width, height) => page.setViewport({ width, height }),
    screenshot: () => page.screenshot(),
    close: () => page.close(),
  };
}

export const firefox: Driver = {
  name: "firefox",
  lacks: ["pen", "reducedMotion"],
  missing: () => find() ? undefined : "no Firefox on PATH or in FIREFOX_PATH",
  async launch() {
    const { launch } = await import("puppeteer-core");
    const browser = await launch({
      browser: "firefox",
      executablePath: find(),
      timeout: 120_000,
      extraPrefsFirefox: {
        "ui.prefersReducedMotion": 0,
        // Without a display Firefox finds no mouse, and `(hover: hover)` fails.
        "ui.primaryPointerCapabilities": 6,
        "ui.allPointerCapabilities": 6,
      },
    });
    return {
      newTab: async () => tabOf(await browser.newPage()),
      close: () => browser.close(),
    };
  },
};
