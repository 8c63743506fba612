/** The film: a timeline, and the pixels of any one of its frames. */
import { stagger, timeline } from "lissom";

export const WIDTH = 480;
export const HEIGHT = 270;
export const FPS = 30;

const dots = Array.from({ length: 12 }, (_, index) => (
  { x: 42 + index * 36, y: 135, radius: 0, color: { r: 236, g: 90, b: 50 } }
));
const ring = { turn: 0 };
const angleOf = (index: number): number => index / dots.length * 2 * Math.PI;

const film = timeline({ defaults: { spring: { bounce: 0.4 }, duration: 900 } })
  .to(dots, { radius: 13 }, { delay: stagger(40) })
  .to(
    dots,
    {
      x: (index) => WIDTH / 2 + 90 * Math.cos(angleOf(index)),
      y: (index) => HEIGHT / 2 + 90 * Math.sin(angleOf(index)),
      color: { r: 90, g: 209, b: 194 },
    },
    { delay: stagger(50) },
    900,
  )
  .to(ring, { turn: Math.PI }, { duration: 1200 }, 1800);

/** With a frame for the start, and one for the end. */
export const FRAMES: number = Math.ceil(film.duration * FPS / 1000) + 1;

/** Four bytes for each pixel: red, green, blue and alpha. */
export function renderFrame(frame: number): Uint8ClampedArray<ArrayBuffer> {
  // This is all that a frame depends on: no frame before it is needed.
  film.seek(frame * 1000 / FPS);

  const pixels = new Uint8ClampedArray(WIDTH * HEIGHT * 4).fill(24);
  for (let alpha = 3; alpha < pixels.length; alpha += 4) pixels[alpha] = 255;
  const [cos, sin] = [Math.cos(ring.turn), Math.sin(ring.turn)];
  for (const { x, y, radius, color } of dots) {
    const [dx, dy] = [x - WIDTH / 2, y - HEIGHT / 2];
    const centreX = WIDTH / 2 + dx * cos - dy * sin;
    const centreY = HEIGHT / 2 + dx * sin + dy * cos;
    paintDot(pixels, centreX, centreY, radius, [color.r, color.g, color.b]);
  }
  return pixels;
}

function paintDot(
  pixels: Uint8ClampedArray,
  x: number,
  y: number,
  radius: number,
  color: number[],
): void {
  const from = (centre: number) => Math.max(Math.floor(centre - radius), 0);
  for (let row = from(y); row < Math.min(y + radius, HEIGHT); row++) {
    for (let column = from(x); column < Math.min(x + radius, WIDTH); column++) {
      const cover = Math.min(radius - Math.hypot(column - x, row - y), 1);
      if (cover <= 0) continue;
      color.forEach((level, channel) => {
        const at = (row * WIDTH + column) * 4 + channel;
        pixels[at] = pixels[at]! + (level - pixels[at]!) * cover;
      });
    }
  }
}
