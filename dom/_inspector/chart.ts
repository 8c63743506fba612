/** The inspector's ruler, rows and playhead. */
import { formatSeconds, type Range, ticksOf } from "./axis.ts";
import { make, makeButton } from "./element.ts";
import type { Row } from "./rows.ts";

export interface ChartActions {
  seek(time: number): void;
  flip(id: object): void;
  showMore(): void;
}

export interface Chart {
  element: HTMLElement;
  ruler: HTMLElement;
  draw(rows: Row[], range: Range, more: boolean): void;
  show(time: number, range: Range): void;
}

function percentOf(time: number, { start, end }: Range): number {
  return Math.min(Math.max((time - start) / (end - start), 0), 1) * 100;
}

function describe({ start, end }: Range): string {
  return formatSeconds(start) +
    (end === Infinity ? " on" : end > start ? ` to ${formatSeconds(end)}` : "");
}

function drawRow(row: Row, range: Range, actions: ChartActions): HTMLElement {
  const { kind, name, branch, time } = row;
  const attributes = { class: "name", title: name };
  const head = branch
    ? makeButton(
      { ...attributes, "aria-expanded": `${branch.open}` },
      () => actions.flip(branch.id),
      name,
    )
    : time === undefined
    ? make("span", attributes, name)
    : makeButton(attributes, () => actions.seek(time), name);
  head.style.setProperty("--depth", `${row.depth}`);

  const bars = row.bars.map((pass) => {
    const shape = pass.start === pass.end ? "point" : pass.look;
    const bar = make("i", { class: `bar ${shape}`, title: describe(pass) });
    const left = percentOf(pass.start, range);
    bar.style.left = `${left}%`;
    bar.style.width = `${percentOf(pass.end, range) - left}%`;
    return bar;
  });
  const when = row.bars[0] ? describe(row.bars[0]) : "Out of view";
  const lane = { class: "lane", role: "img", "aria-label": when };
  return make("li", { class: kind }, head, make("div", lane, ...bars));
}

export function createChart(actions: ChartActions): Chart {
  const ruler = make("div", {
    class: "ruler",
    role: "slider",
    tabindex: "0",
    "aria-label": "Playhead",
  });
  const list = make("ul", {});
  const playhead = make("i", { class: "playhead" });
  const body = make(
    "div",
    { class: "body" },
    make("div", { class: "top" }, ruler),
    list,
    make("div", { class: "overlay" }, playhead),
  );
  let drawn = "";

  return {
    element: make("div", { class: "chart" }, body),
    ruler,
    draw(rows, range, more) {
      // Each seek is a change too, and must not cost a rebuild.
      if (drawn === (drawn = fingerprintOf(rows, range, more))) return;
      ruler.ariaValueMin = `${range.start}`;
      ruler.ariaValueMax = `${range.end}`;
      ruler.replaceChildren(
        ...ticksOf(range, 10).map((time) => {
          const tick = make("span", {}, formatSeconds(time));
          tick.style.left = `${percentOf(time, range)}%`;
          return tick;
        }),
      );

      const lines = rows.map((row) => drawRow(row, range, actions));
      if (more) {
        const button = makeButton({ class: "name" }, actions.showMore, "More…");
        lines.push(make("li", {}, button));
      }
      const focused = [...list.children]
        .findIndex((line) => line.matches(":focus-within"));
      list.replaceChildren(...lines);
      if (focused < 0) return;
      const heir = lines[focused]?.querySelector("button") ?? ruler;
      heir.focus({ preventScroll: true });
    },
    show(time, range) {
      playhead.style.translate = `${percentOf(time, range)}%`;
      ruler.ariaValueNow = `${Math.round(time)}`;
      ruler.ariaValueText = formatSeconds(Math.round(time));
    },
  };
}

function fingerprintOf(...parts: unknown[]): string {
  return JSON.stringify(parts, (key, value) => key === "id" ? 0 : value);
}
