/** Reads `start` and `end`. */
import { invalid } from "@lissom/scheduler/internal";
import type { Edge } from "../_compile/scroll_link.ts";
import type { ScrollEdge } from "./types.ts";

const EDGE =
  'a side of the target, then of the view ("top 80%", "center bottom-=50"), a scroll offset, or as an end a length ("+=500", "+=150%")';

/** A side or a length as its share of a box, and px. It is NaN if malformed. */
function readSide(text: string): [share: number, px: number] {
  const sum: [number, number] = [0, 0];
  const terms = text
    .replace(/^(top|left|start)/, "0% ")
    .replace(/^center/, "50% ")
    .replace(/^(bottom|right|end)/, "100% ")
    .replaceAll("=", "")
    .replaceAll("+-", "-");
  for (const term of terms.trim().split(/ ?(?=[+-])/)) {
    const [, amount, unit] = /^([+-]?[\d.]+)(%|px)?$/.exec(term) ?? [];
    if (unit === "%") sum[0] += +amount! / 100;
    else sum[1] += +amount!;
  }
  return sum;
}

function parse(value: unknown): Edge | undefined {
  const text = `${value}`.toLowerCase().trim().replace(/\s*([+-]=)\s*/g, "$1");
  const [[share, px], second, more] = text.split(/\s+/).map(readSide) as [
    [number, number],
    ...[number, number][],
  ];
  if (second) {
    return more ? undefined : {
      from: "target",
      target: share,
      view: -second[0],
      px: px - second[1],
      inset: second[1],
    };
  }
  if (text.startsWith("+=")) {
    return { from: "start", target: 0, view: share, px };
  }
  if (/^-?[\d.]+(px)?$/.test(text)) {
    return { from: "origin", target: 0, view: 0, px };
  }
}

/** Whether an end is before its start, however large the target and the view. */
function isBackwards(start: Edge, end: Edge): boolean {
  const isLength = end.from === "start";
  const steps = (["target", "view", "px"] as const)
    .map((part) => end[part] - (isLength ? 0 : start[part]));
  return (isLength || end.from === start.from) &&
    Math.max(...steps) <= 0 && Math.min(...steps) < 0;
}

/** Reads both edges, or throws. Functions are left out where there is no target. */
export function readEdges(
  action: string,
  given: (ScrollEdge | undefined)[],
  target: Element | undefined,
): (Edge | undefined)[] {
  if (given[0] === undefined && given[1] === undefined) return [];
  const values = given.map((value) =>
    typeof value === "function" ? target && value(target) : value
  );
  const [start, end] = values.map((value, isEnd) => {
    if (value === undefined) return undefined;
    const edge = parse(value);
    return edge && Number.isFinite(edge.target + edge.view + edge.px) &&
        (isEnd || edge.from !== "start")
      ? edge
      : invalid(action, isEnd ? "end" : "start", EDGE, value);
  });
  if (end && isBackwards(start ?? parse("top bottom")!, end)) {
    invalid(action, "end", "after start", values[1], RangeError);
  }
  return [start, end];
}
