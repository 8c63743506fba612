/** Lays a timeline out as rows of bars. */
import type { Range } from "./axis.ts";
import type { Outline } from "@lissom/timeline/host";
import { CLOCK, type Pass, passesOf, place, shows } from "./passes.ts";

export interface Row {
  kind: Outline["kind"] | "label";
  name: string;
  depth: number;
  bars: Pass[];
  /** For a row with rows below it. */
  branch?: { id: object; open: boolean };
  /** For a label that is in view: when the playhead is on it. */
  time?: number | undefined;
}

function nameTarget(target: object): string {
  const { localName, id, classList, name } = target as
    & Partial<Element>
    & { name?: unknown };
  if (localName) {
    return id ? `#${id}` : classList?.[0] ? `.${classList[0]}` : localName;
  }
  const type = target.constructor?.name ?? "Object";
  return [name, id].find((text) =>
    text && typeof text === "string"
  ) as string ??
    (type === "Object" ? "" : type);
}

/** Naming a tween visits each of its targets, so it is done once. */
const names = new WeakMap<object, string>();

function nameOf(item: Outline): string {
  if (item.kind !== "tween") return item.kind;
  if (!names.has(item.id)) {
    const { targets, keys } = item.writes();
    const name = [
      targets[0] && nameTarget(targets[0]),
      targets.length > 1 && `×${targets.length}`,
      keys.map((key) => key.replace(/^@/, "")).join(", "),
    ].filter(Boolean).join(" ");
    names.set(item.id, name || item.kind);
  }
  return names.get(item.id)!;
}

/**
 * The rows of the last item of a lineage. Timelines are open and tweens of many
 * targets are closed, but for those in `flipped`.
 */
export function* rowsOf(
  lineage: Outline[],
  range: Range,
  flipped: WeakSet<object>,
): Generator<Row> {
  function* own(item: Outline, parents: Pass[], depth: number): Generator<Row> {
    const { id, kind } = item;
    const bars = passesOf(item, parents, range);
    const row = { kind, name: nameOf(item), depth, bars };
    if (!item.childCount && !item.labels.length) return yield row;
    if (kind === "tween" && item.childCount === 1) {
      // A list of one target is no more than that target's tween.
      const [only] = item.children();
      return yield { ...row, bars: passesOf(only!, bars, range) };
    }
    const open = (kind === "timeline") !== flipped.has(id);
    yield { ...row, branch: { id, open } };
    if (open) yield* below(item, bars, depth + 1);
  }

  function* below(
    item: Outline,
    passes: Pass[],
    depth: number,
  ): Generator<Row> {
    const labels = item.labels.sort((a, b) => a[1] - b[1]);
    for (const [name, time] of labels) {
      const until = labels.find(([, next]) => next > time)?.[1] ??
        Math.max(item.passDuration, time);
      const bars = passes.map((pass) => place(pass, time, until))
        .filter((bar) => shows(bar, range));
      const pass = bars[0] ?? passes[0];
      const at = pass && pass.origin + pass.scale * time;
      yield { kind: "label", name, depth, bars, time: at };
    }
    for (const child of item.children()) yield* own(child, passes, depth);
  }

  const item = lineage.at(-1)!;
  const parents = lineage.slice(0, -1)
    .reduce((passes, parent) => passesOf(parent, passes, range), [
      CLOCK,
    ]);
  yield* item.kind === "timeline"
    ? below(item, passesOf(item, parents, range), 0)
    : own(item, parents, 0);
}
