import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { assertEquals } from "@std/assert";
import { pageTest } from "../drivers/mod.ts";
import { CARDS, SHEETS } from "./_components.ts";

declare const steps: typeof import("./_component_steps.ts");

const require = createRequire(import.meta.url);
const read = (path: string) => readFileSync(require.resolve(path), "utf8");
const source = read("./_components.ts");

const BUILDS = {
  async "Tailwind 3"() {
    const plugin = require("tailwindcss3")({ content: [{ raw: source }] });
    const input = "@tailwind base; @tailwind utilities;";
    const result = await require("postcss")([plugin])
      .process(input, { from: undefined });
    return result.css;
  },
  async "Tailwind 4"() {
    const { build } = await require("tailwindcss")
      .compile(read("tailwindcss/index.css"));
    // A browser without a mouse at hand would leave out the rules for hover.
    return build(source.split(/[\s"`]+/))
      .replaceAll("@media (hover: hover)", "@media all");
  },
  Bootstrap: () => read("bootstrap/dist/css/bootstrap.css"),
};

for (const [sheet, components] of Object.entries(SHEETS)) {
  const css = await BUILDS[sheet]();
  const html = '<!doctype html><link rel="stylesheet" href="sheet.css"><body>';

  pageTest(`components on ${sheet}`, async (page, t) => {
    await page.open(html, { files: { "sheet.css": css } });
    await page.load(
      "steps",
      `export * from "./tests/browser/pages/_component_steps.ts";
      export * as dom from "@lissom/dom";`,
    );
    let width = 800;
    for (const native of [true, false]) {
      const path = native ? "native" : "scripted";
      for (const name of Object.keys(components)) {
        await t.step(
          `a tween opens the ${name} as the sheet would (${path})`,
          async () => {
            await page.evaluate(
              (...args) => steps.open(...args),
              sheet,
              name,
              native,
            );
            width = width === 800 ? 700 : 800;
            await page.resize(width, 600);
            await page.evaluate((...args) => steps.grow(...args), sheet, name);
          },
        );
      }

      await t.step(
        `hover and classes work after an entrance (${path})`,
        async () => {
          await page.mouse.move(400, 400);
          const markup = await page.evaluate(
            async (classes, native) => {
              document.body.innerHTML =
                `<a id="card" class="block ${classes}">A</a>`;
              const from = {
                scale: 0.5,
                y: 20,
                opacity: 0,
                backgroundColor: "red",
              };
              await steps.dom.tween("#card", {}, {
                from,
                native,
                duration: 50,
              });
              const { scale, transform, opacity, backgroundColor } = globalThis
                .shown = getComputedStyle(card);
              globalThis.resting = [scale, transform, opacity, backgroundColor]
                .join();
              return card.getAttribute("style");
            },
            CARDS[sheet],
            native,
          );
          assertEquals(markup, null);
          await page.mouse.move(12, 12);
          await page.waitFor(() =>
            [shown.scale, shown.transform, shown.opacity, shown.backgroundColor]
              .join() !== resting
          );
        },
      );
    }
  });
}
