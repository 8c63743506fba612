import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

pageTest(
  "the carousel rests on a slide after a key, a dot and a drag",
  async (page) => {
    await openRecipe(page, import.meta.url);
    const shows = (name: string) =>
      page.waitFor((name) => {
        const left = (element) => element.getBoundingClientRect().left;
        const slide = [...document.querySelectorAll("article")].find((slide) =>
          slide.textContent.includes(name)
        );
        return left(slide) === left(document.querySelector(".view")) &&
          document.querySelector('[aria-current="true"]').ariaLabel === name;
      }, name);

    await page.keyboard.press("Tab");
    await page.keyboard.press("ArrowRight");
    await shows("Summer");
    await page.evaluate(() =>
      document.querySelector('[aria-label="Autumn"]').click()
    );
    await shows("Autumn");
    await page.mouse.move(540, 200);
    await page.mouse.down();
    await page.mouse.move(100, 200, 4);
    await page.mouse.up();
    await shows("Winter");
  },
);
