/**
 * The loop that most of a frame is spent in. It applies the arithmetic of
 * `locate` and `Track` to rows, and writes the numbers into their properties.
 *
 * An engine learns each place in the code separately. One `target[key] = value`
 * that serves every key turns into a table look-up and boxes each number, while
 * one that only ever sees one key compiles to a plain store. So the keys share out
 * a bank of identical stores. It stands in the loop because a call for each row
 * costs a quarter of the frame, and `| 0` spares each index a check for overflow.
 *
 * Justified by the rows `frame`, `mixed`, `staggered` and `garbage` of `npm run bench`.
 */
import { type Clip, moved } from "../_clip/clip.ts";
import { applyEase } from "../_time/ease_bank.ts";
import { EPSILON } from "../_time/timing.ts";
import {
  FIGURES,
  NEXT_TARGET,
  OFFSET,
  PASS_DURATION,
  PASS_START,
  RATE,
  type Root,
  SIZE,
  type Table,
  TIME,
} from "./row.ts";
import { INDEXED, keys } from "./store_indexes.ts";

/** Carries a fraction to an ease, as an argument would be boxed. */
const share = { eased: NaN };

/**
 * Draws the packed clips from the one at `index` on, and returns the index of the
 * first that must draw itself. Indexes are into `slots`, or else are slots. A
 * driver's playbacks each fail alone; an error in any other row is thrown.
 */
export function drawRows(
  table: Table,
  playbacks: readonly (Clip | undefined)[] | undefined,
  slots: readonly number[] | undefined,
  index: number,
  end: number,
  now: number,
): number {
  const { targets, eases, extras, writers, watched, starts } = table;
  for (; index < end; index++) {
    const slot = slots === undefined ? index : slots[index]!;
    let target = targets[slot];
    if (target === undefined) break;
    const { cells } = table;
    const start = starts[slot]!;
    const previous = cells[start + TIME | 0]!;
    const time = cells[start + OFFSET | 0]! + now * cells[start + RATE | 0]!;
    const local = time - cells[start + PASS_START | 0]!;
    const length = cells[start + PASS_DURATION | 0]!;
    if (!(local > EPSILON && local < Math.abs(length) - EPSILON)) {
      // One that is on its way through its delay has nothing to write.
      if (!(local < -EPSILON && time >= previous)) break;
      cells[start + TIME | 0] = time;
      continue;
    }
    const extra = extras[slot];
    if (extra !== undefined && time >= extra.until) break;
    cells[start + TIME | 0] = time;
    const heard = watched[slot];
    try {
      const ease = eases[slot];
      const progress = length < 0 ? 1 + local / length : local / length;
      const last = start + (cells[start + SIZE | 0]! | 0) | 0;
      let eased = progress;
      if (ease !== undefined) {
        share.eased = progress;
        applyEase(ease, share);
        eased = share.eased;
      }
      let lead = 0;
      for (let i = start + FIGURES | 0; i < last; i = i + 3 | 0) {
        const storeIndex = cells[i]! | 0;
        const from = cells[i + 1 | 0]!;
        if (storeIndex === NEXT_TARGET) {
          target = extra!.others![from | 0]!;
          continue;
        } else if (storeIndex < 0) {
          share.eased = progress;
          applyEase(extra!.kick!, share);
          lead = from * share.eased;
          continue;
        }
        const to = cells[i + 2 | 0]!;
        const value = (eased === 1 ? to : from + (to - from) * eased) + lead;
        const key = storeIndex < INDEXED ? keys[storeIndex]! : "";
        lead = 0;
        // deno-fmt-ignore
        switch (storeIndex) {
          case 0: target[key] = value; break;
          case 1: target[key] = value; break;
          case 2: target[key] = value; break;
          case 3: target[key] = value; break;
          case 4: target[key] = value; break;
          case 5: target[key] = value; break;
          case 6: target[key] = value; break;
          case 7: target[key] = value; break;
          case 8: target[key] = value; break;
          case 9: target[key] = value; break;
          case 10: target[key] = value; break;
          case 11: target[key] = value; break;
          case 12: target[key] = value; break;
          case 13: target[key] = value; break;
          case 14: target[key] = value; break;
          case 15: target[key] = value; break;
          case 16: target[key] = value; break;
          case 17: target[key] = value; break;
          case 18: target[key] = value; break;
          case 19: target[key] = value; break;
          case 20: target[key] = value; break;
          case 21: target[key] = value; break;
          case 22: target[key] = value; break;
          case 23: target[key] = value; break;
          case 24: target[key] = value; break;
          case 25: target[key] = value; break;
          case 26: target[key] = value; break;
          case 27: target[key] = value; break;
          case 28: target[key] = value; break;
          case 29: target[key] = value; break;
          case 30: target[key] = value; break;
          case 31: target[key] = value; break;
          case 32: target[key] = value; break;
          case 33: target[key] = value; break;
          case 34: target[key] = value; break;
          case 35: target[key] = value; break;
          case 36: target[key] = value; break;
          case 37: target[key] = value; break;
          case 38: target[key] = value; break;
          case 39: target[key] = value; break;
          case 40: target[key] = value; break;
          case 41: target[key] = value; break;
          case 42: target[key] = value; break;
          case 43: target[key] = value; break;
          case 44: target[key] = value; break;
          case 45: target[key] = value; break;
          case 46: target[key] = value; break;
          case 47: target[key] = value; break;
          case 48: target[key] = value; break;
          case 49: target[key] = value; break;
          case 50: target[key] = value; break;
          case 51: target[key] = value; break;
          case 52: target[key] = value; break;
          case 53: target[key] = value; break;
          case 54: target[key] = value; break;
          case 55: target[key] = value; break;
          case 56: target[key] = value; break;
          case 57: target[key] = value; break;
          case 58: target[key] = value; break;
          case 59: target[key] = value; break;
          case 60: target[key] = value; break;
          case 61: target[key] = value; break;
          case 62: target[key] = value; break;
          case 63: target[key] = value; break;
          default: target[storeIndex - INDEXED] = value;
        }
      }
      for (let own = writers[slot]; own !== undefined; own = own.nextWriter) {
        own.write(progress, eased);
      }
      if (heard === undefined) continue;
      if (!heard.link) (heard as Root).announce(true);
      else if (time !== previous) moved.push(heard);
    } catch (error) {
      if (!playbacks) throw error;
      ((heard ?? playbacks[slot]) as Root | undefined)?.fail(error);
    }
  }
  return index;
}
