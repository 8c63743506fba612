/** Draws points as pixels. A canvas call for each would take the whole frame. */
import { mixColor, toRgba } from "@lissom/color";
import { spread } from "../ui/elements.ts";

/** Returns the function that draws. It also runs when the canvas is resized. */
export function createPainter(
  canvas: HTMLCanvasElement,
  points: Float32Array,
): () => void {
  const context = canvas.getContext("2d")!;
  const bytes = spread(256, (t) => {
    const color = mixColor("#ffb347", "#4fb8ff", t, {
      space: "oklch",
      hue: "decreasing",
    });
    return [...toRgba(color).slice(0, 3), 0];
  });
  const palette = new Uint32Array(new Uint8ClampedArray(bytes.flat()).buffer);
  const shade = palette.length / points.length;
  let image = new ImageData(1, 1);

  function draw(): void {
    const { width, height, data } = image;
    const pixels = new Uint32Array(data.buffer).fill(0);
    const scale = Math.min(width / 2, height / 1.12);
    // Fainter on a small canvas, where more points share a pixel.
    const glow = Math.min(scale / 3, 160);
    for (let i = 0; i < points.length; i += 2) {
      const x = width / 2 + points[i]! * scale | 0;
      const y = height / 2 + points[i + 1]! * scale | 0;
      if (x < 0 || x >= width || y < 0 || y >= height) continue;
      const at = y * width + x;
      const alpha = data[at * 4 + 3]!;
      pixels[at] = palette[i * shade | 0]!;
      data[at * 4 + 3] = alpha + glow;
    }
    context.putImageData(image, 0, 0);
  }

  new ResizeObserver(() => {
    // On a dense screen, a wide canvas would cost more to clear than to fill.
    const density = Math.min(devicePixelRatio, 1400 / canvas.clientWidth);
    canvas.width = Math.max(canvas.clientWidth * density, 1);
    canvas.height = Math.max(canvas.clientHeight * density, 1);
    image = new ImageData(canvas.width, canvas.height);
    draw();
  }).observe(canvas);
  return draw;
}
