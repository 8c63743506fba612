/** What must hold for every page, in a browser. */
import axe from "axe-core";
import type { Page } from "playwright-core";

declare const window: { axe: typeof axe };

const DESKTOP = { width: 1280, height: 800 };
const PHONE = { width: 360, height: 700 };
/** The sizes that the site gives an example. */
const FRAME = { width: 640, height: 420 };
const NARROW_FRAME = { width: 340, height: 420 };

/** Notes errors, warnings, failed requests and any request to another site. */
export function watchForFaults(
  page: Page,
  site: string,
  note: (fault: string) => void,
): void {
  page.on("pageerror", (error) => note(`uncaught ${error}`));
  page.on("console", (message) => {
    // A graphics driver's remarks are about the machine.
    if (/GL Driver|software WebGL/.test(message.text())) return;
    if (["error", "warning"].includes(message.type())) {
      note(`console: ${message.text()} (${message.location().url})`);
    }
  });
  page.on("request", (request) => {
    const url = request.url();
    if (/^http/.test(url) && !url.startsWith(site)) note(`requests ${url}`);
  });
}

/** Opens a page, and waits until VitePress has taken it over, if it will. */
export async function open(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await page.waitForFunction(() => {
    const app = document.querySelector("#app");
    return !app || "__vue_app__" in app;
  });
}

/** axe-core's serious and critical findings, by all its rules or by `only`. */
export async function audit(page: Page, only?: string): Promise<string[]> {
  if (!await page.evaluate(() => "axe" in window)) {
    await page.evaluate(axe.source);
  }
  return page.evaluate(async (only) => {
    // A frame is audited as a page of its own. Code has the same few colours
    // throughout, and its thousands of pieces would take most of the time.
    const code = [...document.querySelectorAll(".shiki code")].slice(1);
    const { violations } = await window.axe.run({ exclude: code }, {
      iframes: false,
      resultTypes: ["violations"],
      ...only && { runOnly: [only] },
    });
    return violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .map(({ id, nodes }) => {
        const { target, failureSummary } = nodes[0]!;
        const why = failureSummary?.split("\n")[1]?.trim();
        return `${id} at ${target} (${nodes.length} in all): ${why}`;
      });
  }, only);
}

/** Whether the page comes to rest, within a generous number of looks. */
async function rests(page: Page): Promise<boolean> {
  let before = "";
  for (let look = 0; look < 60; look++) {
    const now = await page.evaluate(async () => {
      await new Promise((resolve) => setTimeout(resolve, 100));
      await new Promise(requestAnimationFrame);
      return [
        document.body.innerHTML,
        ...[...document.querySelectorAll("canvas")].map((c) => c.toDataURL()),
        ...document.getAnimations().map(({ currentTime }) => currentTime),
      ].join();
    });
    if (now === before) return true;
    before = now;
  }
  return false;
}

/** A line for each fault of the page at `name`. */
export async function checkPage(
  page: Page,
  site: string,
  name: string,
): Promise<string[]> {
  const faults: string[] = [];
  const isExample = name.startsWith("live/");
  const moves = isExample || name.startsWith("playground/");
  await page.setViewportSize(isExample ? FRAME : DESKTOP);
  // An example runs with full motion too, in the page that shows it.
  await page.emulateMedia({
    colorScheme: "light",
    reducedMotion: moves ? "reduce" : "no-preference",
  });
  await open(page, site + name);
  if (moves && !await rests(page)) faults.push("moves on under reduced motion");
  if (name.startsWith("recipes/")) {
    await page.frameLocator(".live iframe").locator("body > *").first()
      .waitFor({ state: "attached" });
  }
  faults.push(...await audit(page));

  // Without transitions, the dark colours are there at once. axe-core takes a
  // page without a background for white, where the browser makes it dark.
  await page.evaluate(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(
      "* { transition: none !important } :where(html) { background: Canvas }",
    );
    document.adoptedStyleSheets.push(sheet);
  });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize(isExample ? NARROW_FRAME : DESKTOP);
  // VitePress follows the setting by script.
  await page.waitForFunction(() =>
    !document.querySelector(":not(.dark) > body > #app")
  );
  const dark = await audit(page, "color-contrast");
  faults.push(...dark.map((fault) => `in the dark, ${fault}`));

  if (!isExample) await page.setViewportSize(PHONE);
  const excess = await page.evaluate(async () => {
    // Whatever follows the width by script has done so after a whole frame.
    await new Promise(requestAnimationFrame);
    await new Promise(requestAnimationFrame);
    const { scrollWidth, clientWidth } = document.documentElement;
    return scrollWidth - clientWidth;
  });
  if (excess > 0) faults.push(`scrolls sideways by ${excess} px on a phone`);
  return faults;
}
