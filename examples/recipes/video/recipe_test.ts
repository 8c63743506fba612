import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { promisify } from "node:util";
import { assert, assertEquals, assertRejects } from "@std/assert";
import { bundle } from "../../../scripts/bundle.ts";
import { findSnippets } from "../../../scripts/check/snippets.ts";
import { findProgram } from "../../../scripts/programs.ts";
import { openRecipe, pageTest } from "../../../tests/browser/drivers/mod.ts";
import { renderFrame } from "./film.ts";

const run = promisify(execFile);
const script = join(import.meta.dirname, "render.ts");
const skip = !findProgram(["ffmpeg"]) && !process.env.CI;

Deno.test({
  name: `the film goes into a file${skip ? " (skipped: no ffmpeg)" : ""}`,
  ignore: skip,
  // esbuild outlives the test.
  sanitizeOps: false,
  sanitizeResources: false,
  async fn(t) {
    const folder = Deno.makeTempDirSync();
    const render = (file: string, ...range: string[]) =>
      run(Deno.execPath(), ["run", "-A", script, join(folder, file), ...range]);
    const call = async (program: string, words: string) =>
      (await run(program, `-v error ${words}`.split(" "), { cwd: folder }))
        .stdout;
    /** The MD5 of each frame, as it is decoded from the file. */
    const hashesOf = async (file: string) =>
      (await call("ffmpeg", `-i ${file} -pix_fmt rgba -f framemd5 -`))
        .match(/\b[\da-f]{32}$/gm);

    await t.step("halves from two processes join to the whole", async () => {
      await Promise.all([
        render("whole.mkv"),
        render("a.mkv", "0", "44"),
        render("b.mkv", "45", "90"),
      ]);
      writeFileSync(join(folder, "parts.txt"), "file a.mkv\nfile b.mkv\n");
      await call("ffmpeg", "-f concat -i parts.txt -c copy joined.mkv");
      const whole = await hashesOf("whole.mkv");
      assertEquals(whole.length, 91);
      assert(new Set(whole).size > 80, "the film moves");
      assertEquals(await hashesOf("joined.mkv"), whole);

      const backwards = whole.map((_, index) =>
        createHash("md5").update(renderFrame(90 - index)).digest("hex")
      );
      assertEquals(backwards.reverse(), whole);
    });

    await t.step("an MP4 has every frame, at the film's rate", async () => {
      await render("film.mp4");
      const facts = "codec_name,width,height,r_frame_rate,nb_frames";
      const found = await call(
        "ffprobe",
        `-show_entries stream=${facts} -of csv=p=0 film.mp4`,
      );
      assertEquals(found.trim(), "h264,480,270,30/1,91");
    });

    await t.step(
      "it refuses a wrong range, and a file that exists",
      async () => {
        await assertRejects(
          () => render("c.mkv", "80", "91"),
          Error,
          "0 to 90",
        );
        await assertRejects(() => render("a.mkv", "0", "1"), Error, "exists");
        assertEquals((await hashesOf("a.mkv")).length, 45);
      },
    );

    await t.step("the guide's program writes its film", async () => {
      const guide = new URL("../../../docs/video.md", import.meta.url);
      const [{ code }] = findSnippets(readFileSync(guide, "utf8"), true);
      const program = await bundle(code, { platform: "node" });
      writeFileSync(join(folder, "square.mjs"), program);
      await run(Deno.execPath(), ["run", "-A", "square.mjs"], { cwd: folder });
      assertEquals((await hashesOf("square.mp4")).length, 61);
    });
    rmSync(folder, { recursive: true });
  },
});

pageTest("the preview ends on a ring of teal dots", async (page) => {
  await openRecipe(page, import.meta.url);
  await page.waitFor(() => document.querySelector("span").textContent === "90");
  const [ring, middle] = await page.evaluate(() => {
    const pen = document.querySelector("canvas").getContext("2d");
    return [330, 240].map((x) => [...pen.getImageData(x, 135, 1, 1).data]);
  });
  assertEquals([ring, middle], [[90, 209, 194, 255], [24, 24, 24, 255]]);
});
