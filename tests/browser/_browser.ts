import process from "node:process";
import { assertEquals } from "@std/assert";
import type { Page } from "playwright-core";
import { bundle } from "../../scripts/bundle.ts";
import { findChromium, launchChromium } from "../../scripts/chromium.ts";

const skip = !findChromium() && !process.env.CI;

/**
 * Registers a test that gets a blank page in Chromium, and fails on any error
 * that the page leaves uncaught. Without Chromium it is skipped, except in CI.
 */
export function browserTest(
  name: string,
  run: (page: Page, t: Deno.TestContext) => Promise<void>,
) {
  Deno.test({
    name: skip
      ? `${name} (skipped: no Chromium on PATH or in CHROMIUM_PATH)`
      : name,
    ignore: skip,
    // Playwright and esbuild keep helper processes for the whole run.
    sanitizeOps: false,
    sanitizeResources: false,
    async fn(t) {
      const browser = await launchChromium();
      try {
        const page = await browser.newPage();
        const errors: string[] = [];
        page.on("pageerror", (error) => errors.push(String(error)));
        await run(page, t);
        assertEquals(errors, []);
      } finally {
        await browser.close();
      }
    },
  });
}

/** Bundles a module's source text into the page, as the global `name`. */
export async function expose(page: Page, name: string, source: string) {
  const content = await bundle(source, { format: "iife", globalName: name });
  await page.addScriptTag({ content });
}
