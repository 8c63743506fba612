/** What `stagger` does, for any entry's eases. */
import {
  invalid,
  type OptionNames,
  parseTime,
} from "@lissom/scheduler/internal";
import type { Values } from "../_value/values.ts";
import type { Stagger, StaggerOptions } from "../stagger_types.ts";

export const STAGGER_OPTIONS: OptionNames<StaggerOptions> = {
  from: 1,
  grid: 1,
  axis: 1,
  ease: 1,
  start: 1,
  seed: 1,
};

/** The unit of an amount such as `"10px"`. A time has none: it is read as ms. */
function unitOf(amount: unknown): string | undefined {
  return /^\s*[-+]?[\d.]+(?!(?:ms|s|min)\b)([a-z%]+)\s*$/i.exec(`${amount}`)
    ?.[1]?.toLowerCase();
}

/** The numbers below `count`, in an order that depends on the seed alone. */
function shuffled(count: number, seed: number): number[] {
  const ranks: number[] = [];
  let state = Math.trunc(seed * 65_537);
  for (let i = 0; i < count; i++) {
    state = state + 0x9e3779b9 | 0;
    let mixed = Math.imul(state ^ state >>> 16, 0x85ebca6b);
    mixed = Math.imul(mixed ^ mixed >>> 13, 0xc2b2ae35);
    const other = Math.floor((mixed >>> 0) / 2 ** 32 * (i + 1));
    ranks[i] = ranks[other]!;
    ranks[other] = i;
  }
  return ranks;
}

/** How far a target is from the wave's start, and the least and most of that. */
type Distances = [own: number, nearest: number, furthest: number];

function readWave(
  options: StaggerOptions,
): (index: number, count: number) => Distances {
  const { from = 0, grid, axis, seed = Math.random() * 1e4 } = options;
  const origin = `${from}`.trim().toLowerCase();
  if (!/^(first|start|last|end|cent(er|re)|edges|random|\d+)$/.test(origin)) {
    const requirement =
      '"first", "last", "center", "edges", "random" or an index';
    invalid("stagger", "from", requirement, from, RangeError);
  }
  if (grid && !/^[1-9]\d*,[1-9]\d*$/.test(`${grid}`)) {
    invalid("stagger", "grid", "[columns, rows]", `${grid}`, RangeError);
  }
  if (axis !== undefined && !/^[xy]$/.test(axis)) {
    invalid("stagger", "axis", '"x" or "y"', axis, RangeError);
  }
  if (!Number.isFinite(seed)) {
    invalid("stagger", "seed", "a finite number", seed);
  }
  const [width, height] = grid ?? [];
  const central = /^(c|edges)/.test(origin);
  const distance = (dx: number, dy: number): number =>
    Math.hypot(axis === "y" ? 0 : dx, axis === "x" ? 0 : dy);
  let ranks: number[] = [];

  return (index, count) => {
    if (origin === "random") {
      if (ranks.length !== count) ranks = shuffled(count, seed);
      return [ranks[index]!, 0, count - 1];
    }
    const columns = width ?? count;
    const rows = height ?? 1;
    const first = origin === "last" || origin === "end"
      ? count - 1
      : +origin || 0;
    const x = central ? (columns - 1) / 2 : first % columns;
    const y = central ? (rows - 1) / 2 : Math.floor(first / columns);
    const own = distance(index % columns - x, Math.floor(index / columns) - y);
    const nearest = distance(x % 1, y % 1);
    const furthest = distance(
      Math.max(x, columns - 1 - x),
      Math.max(y, rows - 1 - y),
    );
    return origin === "edges"
      ? [furthest - own, 0, furthest - nearest]
      : [own, nearest, furthest];
  };
}

export function createStagger(
  readEase: Values["ease"],
  step: unknown,
  options: StaggerOptions,
): Stagger<number | string> {
  const { start = 0 } = options;
  const isRange = Array.isArray(step);
  if (isRange && step.length !== 2) {
    invalid("stagger", "a range", "[first, last]", step);
  }
  const amounts = [step].flat();
  const unit = [...amounts, start].map(unitOf).find(Boolean);
  const read = (name: string, amount: unknown, least: number): number => {
    if (!unit) return parseTime("stagger", name, amount as number, least);
    const number = typeof amount === "number" || unitOf(amount) === unit
      ? parseFloat(`${amount}`)
      : NaN;
    return Number.isFinite(number)
      ? number
      : invalid("stagger", name, `in ${unit}`, amount);
  };
  const [first, last] = amounts.map((amount) =>
    read("step", amount, -Infinity)
  ) as [number, number];
  const base = read("start", start, 0);
  const ease = options.ease === undefined
    ? undefined
    : readEase(options.ease as never);
  const distancesOf = readWave(options);

  return (index, _target, count) => {
    const [own, nearest, furthest] = distancesOf(index, count);
    let amount;
    if (isRange) {
      const share = (own - nearest) / (furthest - nearest) || 0;
      amount = first + (last - first) * (ease ? ease(share) : share);
    } else {
      let steps = first < 0 ? furthest - own : own;
      if (ease && furthest) steps = ease(steps / furthest) * furthest;
      amount = Math.max(0, steps * Math.abs(first));
    }
    return unit ? +(base + amount).toFixed(6) + unit : base + amount;
  };
}
