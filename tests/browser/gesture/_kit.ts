/** A page for gestures, and input that has arrived by the time that it resolves. */
import { assert, assertEquals } from "@std/assert";
import type { Page } from "../drivers/mod.ts";

export const BOX = '<div id="a"></div>';

const STYLE = `body { margin: 0 }
  #a, .box { position: absolute; left: 100px; top: 100px; width: 100px; height: 100px; background: teal }`;

const LIBRARY = `export * from "lissom/dom";
  export { createTestScheduler } from "lissom";`;

/**
 * Opens a page with these globals: the library's exports, a test `scheduler`, and
 * `noted`, options that put it on that scheduler and note each callback in `calls`.
 */
export async function stage(page: Page, html = BOX, css = "") {
  await page.open(`<style>${STYLE} ${css}</style>${html}`);
  await page.load("lissom", LIBRARY);
  await page.evaluate(() => {
    const scheduler = lissom.createTestScheduler();
    const calls = [];
    const note = (name) => (state) => {
      calls.push(name);
      globalThis.last = state;
    };
    const noted = {
      scheduler,
      onStart: note("start"),
      onMove: note("move"),
      onEnd: note("end"),
    };
    Object.assign(globalThis, lissom, { scheduler, calls, noted, heard: [] });
    const types =
      "pointerdown pointermove pointerup pointercancel keydown keyup";
    for (const type of types.split(" ")) {
      addEventListener(type, (event) => {
        heard.push(type);
        if (type === "pointermove") heard.at = [event.clientX, event.clientY];
      }, true);
    }
  });
}

async function until(page: Page, type: string, action: () => Promise<void>) {
  await page.evaluate(() => heard.length = 0);
  await action();
  await page.waitFor((type) => heard.includes(type), type);
}

/** A pointer whose every action waits until the page has heard of it. */
export function hand(page: Page, pointer = page.mouse) {
  const move = async (x: number, y: number, steps = 1) => {
    await pointer.move(x, y, steps);
    await page.waitFor(
      (x, y) => Math.hypot(heard.at?.[0] - x, heard.at?.[1] - y) < 1,
      x,
      y,
    );
  };
  const up = () => until(page, "pointerup", () => pointer.up());
  const down = async (x: number, y: number, button = 0) => {
    await pointer.move(x, y);
    await until(page, "pointerdown", () => pointer.down(button));
  };
  return {
    move,
    down,
    up,
    /** Presses, and moves by so much. It does not let go. */
    async pull(x: number, y: number, dx: number, dy: number) {
      await down(x, y);
      await move(x + dx, y + dy, 2);
    },
    /** Goes on from a point at a velocity in px a second, for four frames of 20 ms. */
    async flick(x: number, y: number, vx: number, vy = 0) {
      for (let frame = 1; frame <= 4; frame++) {
        await tick(page, 20);
        await move(x + vx * frame / 50, y + vy * frame / 50);
      }
    },
  };
}

export async function keys(page: Page, ...names: string[]) {
  for (const name of names) {
    await until(page, "keyup", () => page.keyboard.press(name));
  }
}

export const holdKey = (page: Page, name: string) =>
  until(page, "keydown", () => page.keyboard.down(name));

export const releaseKey = (page: Page, name: string) =>
  until(page, "keyup", () => page.keyboard.up(name));

export const tick = (page: Page, ms: number) =>
  page.evaluate((ms) => void scheduler.tick(ms), ms);

/** Runs the test scheduler past the end of any throw. */
export const settle = (page: Page) => tick(page, 10_000);

/** The top left corner of an element, in the viewport. */
export const corner = (page: Page, selector = "#a") =>
  page.evaluate((selector) => {
    const { x, y } = document.querySelector(selector).getBoundingClientRect();
    return [x, y];
  }, selector);

export function assertNear(
  actual: number | number[],
  expected: number | number[],
  tolerance = 0.1,
) {
  const [got, due] = [[actual].flat(), [expected].flat()];
  assert(
    due.every((value, index) => Math.abs(got[index] - value) <= tolerance),
    `Expected ${due} within ${tolerance}, got ${got}`,
  );
}

export async function assertAt(
  page: Page,
  x: number,
  y: number,
  tolerance?: number,
) {
  assertNear(await corner(page), [x, y], tolerance);
}

/** Checks the callbacks so far, with each run of moves as one. */
export async function assertCalls(page: Page, expected: string) {
  const calls = await page.evaluate(() => calls.join(" "));
  assertEquals(calls.replace(/move( move)+/g, "move"), expected);
}
