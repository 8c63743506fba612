/** Keeps the inspector's parts in step with a playback. */
import type { Playback } from "@lissom/timeline";
import { type Range, rangeAt } from "./axis.ts";
import { createChart } from "./chart.ts";
import { make } from "./element.ts";
import { lineageOf, onChange, outermostOf } from "./engine.ts";
import { type Row, rowsOf } from "./rows.ts";
import { listenForScrub } from "./scrub.ts";
import { createToolbar } from "./toolbar.ts";

const ROWS_AT_A_TIME = 200;

export interface Panel {
  element: HTMLElement;
  stop(): void;
}

export function createPanel(playback: Playback, title: string): Panel {
  const flipped = new WeakSet<object>();
  let limit = ROWS_AT_A_TIME;
  let range: Range = { start: 0, end: 0 };
  let frame = 0;
  let queued = false;
  let stopped = false;
  let heard: Playback | undefined;
  let unlisten = (): void => {};

  const driver = (): Playback => outermostOf(playback);
  // Reduced motion leaves a playback with an endless child at no finite time.
  const time = (): number => driver().time < Infinity ? driver().time : 0;
  const inView = (time: number): boolean =>
    time >= range.start && time <= range.end;

  const toolbar = createToolbar(title, driver);
  const chart = createChart({
    seek: (time) => void driver().pause().seek(time),
    flip(id) {
      if (!flipped.delete(id)) flipped.add(id);
      refresh();
    },
    showMore() {
      limit += ROWS_AT_A_TIME;
      refresh();
    },
  });
  const release = listenForScrub(chart.element, chart.ruler, {
    driver,
    range: () => range,
    time,
  });

  function layOut(): void {
    const lineage = lineageOf(playback);
    const now = time();
    // Pages share their edges, and a drag to an edge must not turn the page.
    const { start, end } = range;
    const anchor = now === start || now === end ? (start + end) / 2 : now;
    range = rangeAt(lineage[0]!, driver().duration, anchor);
    const rows: Row[] = [];
    for (const row of rowsOf(lineage, range, flipped)) {
      if (rows.push(row) > limit) break;
    }
    chart.draw(rows.slice(0, limit), range, rows.length > limit);
  }

  // The page's own frames, since "update" is silent in a delay and the
  // playback's scheduler may be one that the inspector must not keep busy.
  function showTime(): void {
    const now = time();
    if (!inView(now)) layOut();
    toolbar.show(now);
    chart.show(now, range);
    cancelAnimationFrame(frame);
    if (driver().state === "playing") frame = requestAnimationFrame(showTime);
  }

  function refresh(): void {
    queued = false;
    if (stopped) return;
    if (heard !== driver()) {
      unlisten();
      unlisten = onChange(heard = driver(), () => {
        if (!queued) queueMicrotask(refresh);
        queued = true;
      });
    }
    layOut();
    showTime();
  }

  refresh();
  return {
    element: make(
      "section",
      { "aria-label": title || "Timeline inspector" },
      toolbar.element,
      chart.element,
    ),
    stop() {
      stopped = true;
      unlisten();
      cancelAnimationFrame(frame);
      release();
    },
  };
}
