import type { Restyle } from "./_leaver.ts";

/** The size that a rectangle gives is exact, unless something scales or turns it. */
export function sizeOf(shown: number, rounded = shown): number {
  return Math.abs(shown - rounded) < 1 ? shown : rounded;
}

/** Out of flow, a row is a table of its own. These styles keep its cells as they are. */
export function cellsOf(
  row: HTMLElement,
  style: CSSStyleDeclaration,
): Restyle[] {
  const cells = Array.from(row.children) as HTMLElement[];
  let [x = 0, y = x] = style.borderCollapse === "collapse"
    ? []
    : style.borderSpacing.split(" ").map(parseFloat);
  // In WebKit the row's own box has the spacing at its two ends.
  if (cells.every((cell) => cell.offsetLeft > row.offsetLeft)) x = 0;
  if (style.direction === "rtl") x = -x;
  return cells.map((cell) => {
    const rect = cell.getBoundingClientRect();
    const width = `${sizeOf(rect.width, cell.offsetWidth)}px`;
    return [cell, {
      "box-sizing": "border-box",
      "min-width": width,
      width,
      height: `${sizeOf(rect.height, cell.offsetHeight)}px`,
      translate: `${-x}px ${-y}px`,
    }];
  });
}
