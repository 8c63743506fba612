/** The timeline of the picture. It starts and ends with the whole word on show. */
import { drawStroke, type ElementTimeline, timeline } from "@lissom/dom";
import type { Timeline } from "@lissom/timeline";
import { type Bar, COLORS, LETTERS, STROKE_WIDTH, WIDTH } from "./artwork.ts";

const LENGTH = 5600;

function erase(): Timeline {
  const steps = timeline({ defaults: { duration: 450, ease: "cubicIn" } });
  LETTERS.forEach((_, index) => {
    steps.to(
      `#letter-${index}`,
      {
        ...drawStroke({ from: 1, to: [1, 1], length: 100 }),
        // A round cap would leave a dot where the stroke has no length.
        strokeWidth: [STROKE_WIDTH, STROKE_WIDTH, 0],
      },
      {},
      index * 70,
    );
  });
  return steps;
}

function write(): Timeline {
  const steps = timeline({ defaults: { duration: 900, ease: "cubicOut" } });
  LETTERS.forEach((_, index) => {
    steps.to(
      `#letter-${index}`,
      {
        ...drawStroke({ length: 100 }),
        strokeWidth: [0, STROKE_WIDTH],
      },
      {},
      (LETTERS.length - 1 - index) * 170,
    );
  });
  return steps;
}

function leave(): Timeline {
  return timeline({ defaults: { duration: 900 } })
    .to("#dot", { x: [0, 430] }, { ease: "backInOut" })
    .to("#dot", { y: [0, -36] }, { ease: "sineInOut" }, "<");
}

function comeBack(): Timeline {
  return timeline({ defaults: { duration: 1700 } })
    .to("#dot", { x: 0 }, { ease: "sineInOut" })
    .to("#dot", { y: 16 }, { ease: "bounceOut" }, "<");
}

function settle(): Timeline {
  return timeline()
    .to("#dot", { y: 0 }, { spring: { duration: 1500, bounce: 0.75 } });
}

function tint(from: string, to: string): Timeline {
  return timeline()
    .to("#dot", { fill: [from, to] }, { duration: 900, space: "oklch" });
}

/** The timeline, and a bar for each of its parts. */
export function createScene(): { scene: ElementTimeline; bars: Bar[] } {
  const { flame, gold, teal } = COLORS;
  const rows: [color: string, ...parts: [Timeline, start: number][]][] = [
    [flame, [erase(), 700], [write(), 1550]],
    [teal, [leave(), 500], [comeBack(), 1500], [settle(), 3200]],
    [gold, [tint(teal, gold), 600], [tint(gold, teal), 2700]],
  ];
  const scene = timeline({ repeat: Infinity })
    .to("#playhead", { x: [0, WIDTH] }, { duration: LENGTH });
  const bars = rows.flatMap(([color, ...parts], row) =>
    parts.map(([part, start]) => {
      scene.add(part, start);
      const end = start + part.duration;
      return { row, color, start: start / LENGTH, end: end / LENGTH };
    })
  );
  return { scene, bars };
}
