/**
 * Compiles what a playback does to a channel into keyframes and their timing, for
 * Web Animations and for style sheets alike. It only asks the engine for values
 * at times, so it serves any ease, spring, path or overlap of children.
 */
import type { Easing } from "@lissom/easing";
import { type PlannedWriter as Writer, runsBack } from "@lissom/timeline/host";
import { beziersOf } from "./bezier.ts";
import type { Channel, Values } from "../_element/channel.ts";
import { easingOf, type Frame, round, toFrames } from "./keyframes.ts";
import { INSTANT, sample } from "./sample.ts";
import type { ChannelPlan } from "./plan.ts";

/** Keyframes in a playback's time. Of a channel's effects, the later one wins. */
export interface Effect {
  frames: Frame[];
  delay: number;
  duration: number;
  iterations: number;
  fill: "both" | "forwards";
  /** Over all of its frames. Only one that is padded has this. */
  easing?: string;
}

const MOST_MARKS = 2000;
/** Close enough to a pass's end to get its last value, and not the next's first. */
const HAIR = 1e-7;
/** Values that browsers do not mix number by number. */
const CURVED =
  /matrix|rotate3d|perspective|lch\(|hsla?\(|hwb\(|lab\(|color[-(]/;

const cycleOf = (
  { passDuration, loop, rate }: Writer,
): number => (passDuration + loop.repeatDelay) / rate;

const periodOf = (writer: Writer): number =>
  cycleOf(writer) * (writer.loop.yoyo ? 2 : 1);

/** The values of a plan's keys at a time. */
export function valuesAt({ properties }: ChannelPlan, time: number): Values {
  const values: Values = {};
  for (const [key, { valueAt }] of properties) values[key] = valueAt(time);
  return values;
}

/** The times in a stretch at which the passes of writers begin and end. */
function marksOf(writers: Writer[], low: number, high: number): number[] {
  const marks: number[] = [];
  for (const writer of writers) {
    const { start, rate, inner, passDuration, loop } = writer;
    const cycle = cycleOf(writer);
    const local = [0, passDuration, ...marksOf(inner ?? [], 0, passDuration)];
    const first = Math.max(Math.floor((low - start) / cycle) || 0, 0);
    const last = cycle && Math.min(loop.repeat, (high - start) / cycle);
    for (let pass = first; pass <= last && marks.length <= MOST_MARKS; pass++) {
      for (const time of local) {
        const within = runsBack(loop, pass) ? passDuration - time : time;
        marks.push(start + pass * cycle + within / rate);
      }
    }
  }
  return marks;
}

/** The eases that writers use, at any depth. */
function easesOf(
  writers: Writer[],
  eases = new Set<Easing | undefined>(),
): Set<Easing | undefined> {
  for (const { ease, inner } of writers) {
    eases.add(ease);
    if (inner) easesOf(inner, eases);
  }
  return eases;
}

/** The commonest case needs no samples: numbers that go their way once, as one. */
function plainEffectOf(
  writers: Writer[],
  printAt: (time: number) => string,
): Effect | undefined {
  const [{ id, start, rate, passDuration, ease, loop }] = writers as [Writer];
  const isPlain = passDuration && !loop.repeat && !loop.reversed &&
    writers.every((writer) => writer.id === id && writer.straight);
  const easing = isPlain && easingOf(ease);
  if (!easing) return;
  const duration = passDuration / rate;
  const frames = [
    { offset: 0, value: printAt(start), easing },
    { offset: 1, value: printAt(start + duration), easing: "linear" },
  ];
  return { frames, delay: start, duration, iterations: 1, fill: "both" };
}

/** Compiles a plan, unless it never settles into one loop or is too intricate. */
export function effectsOf(
  channel: Channel,
  plan: ChannelPlan,
): Effect[] | undefined {
  const writers = [...plan.properties.values()].flatMap((own) => own.writers);
  const [{ id, loop }] = writers as [Writer];
  const print = (values: Values): string =>
    channel.print({ ...channel.values, ...values });
  const plain = !channel.name.startsWith("--") &&
    plainEffectOf(writers, (time) => print(valuesAt(plan, time)));
  if (plain) return [plain];

  const alike = loop.repeat && writers.every((writer) => writer.id === id);
  const loops = (writer: Writer): boolean =>
    !!alike && cycleOf(writer) > 0 || writer.end === Infinity;
  const loopers = writers.filter(loops);

  let start = Infinity;
  let settled = 0;
  let period = 0;
  for (const writer of writers) {
    start = Math.min(start, writer.start);
    settled = Math.max(settled, loops(writer) ? writer.start : writer.end);
    if (loops(writer)) period = Math.max(period, periodOf(writer));
  }
  if (loopers.some((writer) => round(period / periodOf(writer), 6) % 1 !== 0)) {
    return;
  }

  const curves = [...easesOf(writers)].flatMap(beziersOf);
  const compile = (
    delay: number,
    duration: number,
    iterations: number,
    limit: number,
  ): Effect | undefined => {
    const end = delay + duration;
    const inner = marksOf(writers, delay, end);
    if (inner.length > MOST_MARKS) return;
    const marks = [delay];
    for (const time of inner.sort((a, b) => a - b)) {
      if (time > marks.at(-1)! + INSTANT && time < end - INSTANT) {
        marks.push(time);
      }
    }
    marks.push(end);
    const at = (time: number): Values => valuesAt(plan, Math.min(time, limit));
    // A custom property that is not registered only ever jumps.
    const dense = channel.name.startsWith("--") ||
      marks.some((time, i) =>
        CURVED.test(
          Object.values(at((time + (marks[i + 1] ?? time)) / 2)).join(),
        )
      );
    const samples = sample(at, marks, dense);
    const frames = samples && toFrames(samples, print, dense, curves);
    return frames && { frames, delay, duration, iterations, fill: "both" };
  };

  // A first writer that sets its value needs a moment before it, to fill from.
  const before = print(valuesAt(plan, start - 1));
  if (before !== print(valuesAt(plan, start)) || !period && settled === start) {
    start--;
  }
  const effects = [];
  if (settled > start) {
    effects.push(compile(start, settled - start, 1, Infinity));
  }
  if (period) {
    const iterations = round((loopers[0]!.end - settled) / period, 9);
    effects.push(compile(settled, period, iterations, settled + period - HAIR));
  }
  if (effects.includes(undefined)) return;
  if (effects[1]) effects[1].fill = "forwards";
  return effects as Effect[];
}
