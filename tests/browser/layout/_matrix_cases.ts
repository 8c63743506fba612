import {
  ancestorMatrix,
  apply,
  rectZoom,
  unapply,
} from "../../../dom/_css/ancestor_matrix.ts";
import { type Cases, near, stage } from "../_dom_kit.ts";

/** The browser shows a `translate` as the matrix says. */
function agrees(element: HTMLElement) {
  const matrix = ancestorMatrix(element);
  const zoom = rectZoom(element);
  const before = element.getBoundingClientRect();
  element.style.translate = "40px 16px";
  const after = element.getBoundingClientRect();
  const shown = [(after.x - before.x) * zoom, (after.y - before.y) * zoom];
  near(apply(matrix, 40, 16), shown, 0.05);
  near(unapply(matrix, shown[0]!, shown[1]!), [40, 16], 0.2);
}

const BOX = '<div id="a" class="box"></div>';

const nested = (outer: string, inner = "", own = "") => () =>
  agrees(
    stage(
      `<div style="${outer}"><div style="${inner}">${BOX}</div></div>`,
      `#a { ${own} }`,
    ).a,
  );

export const cases: Cases = {
  "follows transform": nested("transform: rotate(20deg) skewX(10deg)"),
  "follows scale and rotate, in their order": nested(
    "scale: 2 50%; rotate: 30deg; transform: skewY(5deg)",
    "rotate: -0.2turn",
  ),
  "flattens a turn about another axis": nested(
    "rotate: y 60deg",
    "rotate: 1 1 0 40deg",
  ),
  "follows zoom, the element's own too": nested(
    "zoom: 1.5",
    "rotate: 10deg; zoom: 50%",
    "zoom: 3",
  ),
  "skips ancestors that cannot be transformed": nested(
    "display: contents; scale: 2",
    "display: inline; scale: 3",
  ),
  "goes through slots and shadow roots"() {
    const { a, b } = stage(`<div id="b" style="scale: 0.5">${BOX}</div>`);
    b.attachShadow({ mode: "open" }).innerHTML =
      '<div style="rotate: 40deg"><slot></slot></div>';
    agrees(a);
  },
  "stops at a modal dialog"() {
    const { a, b } = stage(
      `<div style="scale: 0.5"><dialog id="b" style="rotate: 10deg; overflow: visible">${BOX}`,
    );
    (b as HTMLDialogElement).showModal();
    agrees(a);
  },
  "follows a viewBox"() {
    agrees(
      stage(`<svg width="400" height="400" viewBox="0 0 100 100">
        <g transform="rotate(30)"><rect id="a" width="10" height="10"/></g></svg>`)
        .a,
    );
  },
};
