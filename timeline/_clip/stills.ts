import { locate, runsBack, startOfPass } from "../_time/timing.ts";
import type { Clip } from "./clip.ts";
import type { Interval } from "./content.ts";

/**
 * The stretches of a clip's time in which nothing moves: its delay, and the gaps
 * between its children. They come in travel order, from the pass at `from` on.
 * An endless clip has only those of its first pass.
 */
export function* stillsOf(
  clip: Clip,
  from: number,
  heading: number,
): Generator<Interval> {
  const { delay, passDuration, loop } = clip;
  const gaps = clip.storedContent.gaps?.(clip);
  const last = loop.repeat < Infinity ? loop.repeat : 0;
  if (heading > 0) yield [0, delay];
  let { pass } = locate(clip, from);
  for (; gaps?.length && pass >= 0 && pass <= last; pass += heading) {
    const start = startOfPass(clip, pass);
    const end = start + passDuration;
    const stills = gaps.map(([low, high]): Interval =>
      runsBack(loop, pass)
        ? [end - high, end - low]
        : [start + low, start + high]
    );
    if (pass < last) stills.push([end, end + loop.repeatDelay]);
    yield* stills.sort((a, b) => (a[0] - b[0]) * heading);
  }
  if (heading < 0) yield [0, delay];
}
