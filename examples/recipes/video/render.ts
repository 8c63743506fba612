/** Pipes the film, or some of its frames, through ffmpeg into a file. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import { pipeline } from "node:stream/promises";
import { FPS, FRAMES, HEIGHT, renderFrame, WIDTH } from "./film.ts";

function fail(message: string): never {
  console.error(`Cannot render: ${message}`);
  process.exit(1);
}

const [file, ...range] = process.argv.slice(2);
const [first = 0, last = FRAMES - 1] = range.map(Number);
if (!file) fail("give a file, and for a part its first and last frame");
const isRange = [first, last].every(Number.isInteger) && first <= last;
if (!isRange || first < 0 || last >= FRAMES) {
  fail(`frames go from 0 to ${FRAMES - 1}, received ${range.join(" to ")}`);
}

function* frames(): Generator<Uint8Array> {
  for (let frame = first; frame <= last; frame++) {
    yield new Uint8Array(renderFrame(frame).buffer);
  }
}

const input = `-f rawvideo -pix_fmt rgba -s ${WIDTH}x${HEIGHT} -r ${FPS} -i -`;
// FFV1 loses nothing, which suits parts that are joined later.
const output = /\.mkv$/i.test(file) ? "-c:v ffv1" : "-pix_fmt yuv420p";
const ffmpeg = spawn(
  "ffmpeg",
  [...`-v error -n ${input} ${output}`.split(" "), `file:${file}`],
  { stdio: ["pipe", "inherit", "inherit"] },
);

try {
  const [[status]] = await Promise.all([
    once(ffmpeg, "close"),
    pipeline(frames(), ffmpeg.stdin),
  ]);
  if (status !== 0) fail(`ffmpeg ended with status ${status}`);
} catch (error) {
  fail(`ffmpeg is missing, or stopped early (${(error as Error).message})`);
}
