/** A grid of boxes, for the scenes that move plain elements. */

/** All fit in the viewport, so that each one is painted. */
export function boxesHtml(count: number, style = ""): string {
  const side = Math.min(Math.floor(Math.sqrt(400_000 / count)), 40);
  return `<style>
    body { display: flex; flex-wrap: wrap; width: 1000px; margin: 0 }
    .box { width: ${side - 1}px; height: ${side - 1}px; margin: 0 1px 1px 0;
      background: teal; ${style} }
  </style>${'<div class="box"></div>'.repeat(count)}`;
}

export function findBoxes(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(".box")];
}

/** Throws unless each box is opaque and moved by the `[x, y]` for its index. */
export function checkBoxes(
  expected: (index: number) => [number, number],
): void {
  findBoxes().forEach((box, index) => {
    const { opacity, transform } = getComputedStyle(box);
    const { e, f } = new DOMMatrix(transform);
    const [x, y] = expected(index);
    if (opacity !== "1" || Math.hypot(e - x, f - y) > 0.5) {
      throw new Error(
        `box ${index} ended at ${e}, ${f} with opacity ${opacity}, not at ${x}, ${y}`,
      );
    }
  });
}
