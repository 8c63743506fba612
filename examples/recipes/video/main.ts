/**
 * Video
 *
 * Any frame of a film comes from one seek, so separate processes can each render
 * a part. This is the preview, and `render.ts` writes the file with ffmpeg.
 */
import { animate } from "lissom";
import { FPS, FRAMES, HEIGHT, renderFrame, WIDTH } from "./film.ts";

const canvas = document.querySelector("canvas")!;
const slider = document.querySelector("input")!;
canvas.width = WIDTH;
canvas.height = HEIGHT;
slider.max = `${FRAMES - 1}`;

function show(frame: number): void {
  const picture = new ImageData(renderFrame(frame), WIDTH);
  canvas.getContext("2d")!.putImageData(picture, 0, 0);
  slider.valueAsNumber = frame;
  document.querySelector("span")!.textContent = `${frame}`;
}

const preview = animate({
  from: 0,
  to: FRAMES - 1,
  duration: (FRAMES - 1) * 1000 / FPS,
  reducedMotion: "user",
  onUpdate: (frame) => show(Math.floor(frame)),
});

slider.oninput = () => {
  preview.cancel();
  show(slider.valueAsNumber);
};
