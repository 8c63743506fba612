/** Compares screenshots by their ink: whatever is not the white of the page. */
import { Buffer } from "node:buffer";
import type { Page } from "../drivers/mod.ts";

export interface InkCount {
  /** The pixels with ink in each picture. */
  before: number;
  after: number;
  /** Those in which a channel differs by over a quarter of its range. */
  changed: number;
}

/** Counts within the box of each element that matches a selector. */
export function compareInk(
  page: Page,
  pictures: [before: Uint8Array, after: Uint8Array],
  selector = "html",
): Promise<InkCount[]> {
  const encoded = pictures.map((png) => Buffer.from(png).toString("base64"));
  return page.evaluate(
    async (encoded, selector) => {
      const contexts = await Promise.all(encoded.map(async (png) => {
        const image = new Image();
        image.src = `data:image/png;base64,${png}`;
        await image.decode();
        const context = new OffscreenCanvas(image.width, image.height)
          .getContext("2d", { willReadFrequently: true })!;
        context.fillStyle = "white";
        context.fillRect(0, 0, image.width, image.height);
        context.drawImage(image, 0, 0);
        return context;
      }));
      return [...document.querySelectorAll(selector)].map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        const [a, b] = contexts.map((context) =>
          context.getImageData(x, y, width, height).data
        );
        const count = { before: 0, after: 0, changed: 0 };
        for (let at = 0; at < a.length; at += 4) {
          let darkA = 0, darkB = 0, change = 0;
          for (let index = at; index < at + 3; index++) {
            if (!a[at + 3]) break;
            darkA = Math.max(darkA, 255 - a[index]);
            darkB = Math.max(darkB, 255 - b[index]);
            change = Math.max(change, Math.abs(a[index] - b[index]));
          }
          if (darkA > 64) count.before++;
          if (darkB > 64) count.after++;
          if (change > 64) count.changed++;
        }
        return count;
      });
    },
    encoded,
    selector,
  );
}
