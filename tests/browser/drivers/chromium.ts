/** Chromium, through Playwright and the DevTools protocol. */
import type { Page } from "playwright-core";
import { findChromium, launchChromium } from "../../../scripts/chromium.ts";
import type { Driver, PointerInput, Tab } from "./driver.ts";

const BUTTONS = ["left", "middle", "right"] as const;

async function tabOf(page: Page): Promise<Tab> {
  const session = await page.context().newCDPSession(page);
  const fingers = new Set<number>();
  let penIsDown = false;

  function touch({ id, action, x, y }: PointerInput) {
    if (action === "down") fingers.add(id);
    if (!fingers.has(id)) return;
    if (action === "up") fingers.delete(id);
    return session.send("Input.dispatchTouchEvent", {
      type:
        ({ down: "touchStart", move: "touchMove", up: "touchEnd" } as const)[
          action
        ],
      touchPoints: [{ id, x, y }],
    });
  }

  function pen({ action, x, y }: PointerInput) {
    if (action !== "move") penIsDown = action === "down";
    return session.send("Input.dispatchMouseEvent", {
      type: ({
        down: "mousePressed",
        move: "mouseMoved",
        up: "mouseReleased",
      } as const)[action],
      pointerType: "pen",
      button: penIsDown || action === "up" ? "left" : "none",
      buttons: penIsDown ? 1 : 0,
      force: penIsDown ? 0.5 : 0,
      clickCount: action === "move" ? 0 : 1,
      x,
      y,
    });
  }

  function mouse({ action, button, x, y }: PointerInput) {
    return action === "move"
      ? page.mouse.move(x, y)
      : page.mouse[action]({ button: BUTTONS[button] });
  }

  return {
    goto: (url) => page.goto(url, { waitUntil: "domcontentloaded" }),
    run: (expression) => page.evaluate<string>(expression),
    pointer: async (input) => await { touch, pen, mouse }[input.device](input),
    async wheel(x, y, deltaX, deltaY) {
      await page.mouse.move(x, y);
      await page.mouse.wheel(deltaX, deltaY);
    },
    key: (action, key) => page.keyboard[action](key),
    resize: (width, height) => page.setViewportSize({ width, height }),
    screenshot: () => page.screenshot({ caret: "initial" }),
    reduceMotion: (reduce) =>
      page.emulateMedia({ reducedMotion: reduce ? "reduce" : "no-preference" }),
    close: () => page.close(),
  };
}

export const chromium: Driver = {
  name: "chromium",
  lacks: [],
  missing: () =>
    findChromium() ? undefined : "no Chromium on PATH or in CHROMIUM_PATH",
  async launch() {
    const browser = await launchChromium();
    return {
      newTab: async () => tabOf(await browser.newPage()),
      close: () => browser.close(),
    };
  },
};
