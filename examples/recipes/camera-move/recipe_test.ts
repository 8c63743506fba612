import { assert } from "@std/assert";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";

/** The colour in the middle of the canvas, in the frame of the next drawing. */
function middleAfterClick(view: number) {
  document.querySelectorAll("button")[view].click();
  return new Promise<number[]>((resolve) =>
    requestAnimationFrame(function read() {
      const gl = document.querySelector("canvas").getContext("webgl2");
      const pixel = new Uint8Array(4);
      gl.readPixels(320, 210, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
      if (pixel[3]) resolve([...pixel]);
      else requestAnimationFrame(read);
    })
  );
}

// The other browsers have no WebGL without a graphics card.
pageTest("the camera ends in the street, facing the tower", async (page) => {
  await openRecipe(page, import.meta.url);
  await page.waitFor(() => globalThis.recipe?.camera.position.x > -16);
  await page.evaluate(() => document.querySelectorAll("button")[1].click());
  await page.waitFor(() => {
    const { position, fov } = recipe.camera;
    return `${position.toArray()},${fov}` === "0.9,1.2,7.5,65";
  });
  const [red, green, blue] = await page.evaluate(middleAfterClick, 1);
  assert(red > 2 * green && red > 2 * blue, `${[red, green, blue]} is not red`);
}, { browsers: ["chromium"] });
