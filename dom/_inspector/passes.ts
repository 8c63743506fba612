/** Where the passes of nested animations fall on the outermost one's clock. */
import type { Range } from "./axis.ts";
import { type Outline, runsBack } from "@lissom/timeline/host";

/** One pass. A time `t` within it falls at `origin + scale * t`. */
export interface Pass extends Range {
  origin: number;
  scale: number;
  /** A `"dense"` one stands for more passes than could be told apart. */
  look: "first" | "repeat" | "dense";
}

/** What holds the outermost animation. */
export const CLOCK: Pass = {
  start: 0,
  end: Infinity,
  origin: 0,
  scale: 1,
  look: "first",
};

const MOST_PASSES = 60;

/** Where a stretch of a pass falls. */
export function place(pass: Pass, from: number, to: number): Pass {
  if (pass.look === "dense") return pass;
  const a = pass.origin + pass.scale * from;
  const b = pass.origin + pass.scale * to;
  return { ...pass, start: Math.min(a, b), end: Math.max(a, b) };
}

/** Whether a stretch shows in a range. One that only touches it does not. */
export function shows({ start, end }: Range, range: Range): boolean {
  const slack = start === end ? 1e-6 : -1e-6;
  return start <= range.end + slack && end >= range.start - slack;
}

/** An item's passes within a range, given those of its parent. */
export function passesOf(item: Outline, parents: Pass[], range: Range): Pass[] {
  const { position, rate, delay, loop: { repeat } } = item;
  const begin = position + delay / rate;
  const span = item.passDuration / rate;
  const cycle = span + item.loop.repeatDelay / rate;
  const startOf = (pass: number): number => begin + (pass && pass * cycle);

  return parents.flatMap((parent): Pass[] => {
    if (parent.look === "dense") return [parent];
    const { origin, scale } = parent;
    const passAt = (time: number): number => {
      const pass = Math.floor(((time - origin) / scale - begin) / cycle);
      return cycle && Math.min(Math.max(pass, 0), repeat);
    };
    const first = passAt(scale > 0 ? range.start : range.end);
    const last = passAt(scale > 0 ? range.end : range.start);
    if (last - first > MOST_PASSES / parents.length) {
      const all = place(parent, startOf(first), startOf(last) + span);
      return [{ ...all, look: "dense" }];
    }
    return Array.from({ length: last - first + 1 }, (_, index) => {
      const pass = first + index;
      const start = startOf(pass);
      const back = runsBack(item.loop, pass);
      return {
        ...place(parent, start, start + span),
        origin: origin + scale * (back ? start + span : start),
        scale: (back ? -scale : scale) / rate,
        look: pass ? "repeat" : parent.look,
      };
    });
  }).filter((pass) => shows(pass, range));
}
