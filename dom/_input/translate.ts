/** Rewrites a call on elements as the call on views that the engine makes. */
import { checkObject } from "@lissom/scheduler/internal";
import type { TweenCall } from "@lissom/timeline/host";
import type { Snapshots, Values } from "../_element/channel.ts";
import { needsMixer, readEnds } from "./ends.ts";
import { attributeKey, keysOf } from "../_css/keys.ts";
import { cssMixer } from "../_css/mixer.ts";
import { isPlural, resolveTargets } from "../_element/targets.ts";
import { subjectOf, View } from "../_element/view.ts";

/** Where a call is made. */
export interface Context {
  root?: ParentNode | undefined;
  /** The scope's snapshots. */
  snapshots?: Snapshots;
  /** Ends the scope's links to scrolling: those that are protected, if forced. */
  links?: Set<(force: boolean) => void>;
  /** How fast the scheduler runs against the page's time, if that is known. */
  pace?: (() => number) | undefined;
}

/** Lifts what is under `attr` to the top, under the attributes' keys. */
function flatten(tree: unknown): Values {
  const { attr = {}, ...flat } = tree as Values;
  checkObject("animate", "attr", attr);
  for (const [name, value] of Object.entries(attr!)) {
    flat[attributeKey(name)] = value;
  }
  return flat;
}

export function translate(
  call: TweenCall,
  { root, snapshots: shared }: Context,
  snapshots: Snapshots,
): TweenCall {
  const { targets: given, props } = call;
  const options = call.options as Values;
  checkObject("animate", "props", props);
  checkObject("animate", "options", options);
  // An array that is given items is itself the target.
  const hasItems = Array.isArray(props) || ArrayBuffer.isView(props);
  const list = hasItems ? [given as object] : resolveTargets(given, root);
  const plural = !hasItems && isPlural(given);
  const targets = plural ? list : list[0]!;
  if (!list.some((target) => target instanceof View)) {
    return { targets, props, options };
  }

  const { from = {}, overrides, mix, spring } = options;
  checkObject("animate", "from", from);
  const plain = [from, props] as Values[];
  const flat = plain.map(flatten);
  /** The start and the end of each key, for each target. */
  const table = new Map<string, ((side: number) => unknown)[]>();
  /** The keys that each name has turned into. */
  const renames = new Map<string, Set<string>>();
  const mixers: Values = {};

  list.forEach((target, index) => {
    const view = target instanceof View ? target : undefined;
    const sides = view ? flat : plain;
    for (const name of Object.keys({ ...sides[0], ...sides[1] })) {
      const keys = view ? keysOf(name, view.element) : [name];
      const read = (): unknown[][] => {
        const ends = sides.map(({ [name]: end }) =>
          typeof end === "function"
            ? end(index, subjectOf(target), list.length)
            : end
        );
        return keys.map((key) =>
          view ? prepare(view, key, ends, [snapshots, shared]) : ends
        );
      };
      let rows = read();
      let asked = 0;
      if (!renames.has(name)) renames.set(name, new Set());
      keys.forEach((key, row) => {
        renames.get(name)!.add(key);
        if (!table.has(key)) table.set(key, []);
        table.get(key)![index] = (side) => {
          // The engine asks for each end once, and again to refresh.
          if (asked && asked % (keys.length * 2) === 0) rows = read();
          asked++;
          return rows[row]![side];
        };
        if (view && rows[row]!.some((end) => needsMixer(key, end))) {
          mixers[key] ??= cssMixer(key, options);
        }
      });
    }
  });

  const column = (side: number): Values =>
    Object.fromEntries([...table].map((
      [key, rows],
    ) => [key, (index: number) => rows[index]?.(side)]));
  const rename = (tree: unknown): unknown =>
    typeof tree !== "object" || !tree ? tree : Object.fromEntries(
      Object.entries(flatten(tree)).flatMap(([name, item]) =>
        [...renames.get(name) ?? [name]].map((
          key,
        ) => [key, item])
      ),
    );
  const { velocity } = Object(spring);
  return {
    targets,
    props: column(1),
    options: {
      ...options,
      from: column(0),
      overrides: rename(overrides),
      mix: typeof mix === "function"
        ? mix
        : { ...mixers, ...rename(mix) as Values },
      spring: velocity
        ? { ...spring as Values, velocity: rename(velocity) }
        : spring,
    },
  };
}

/** Reads a key's value, notes it for reverting, and readies the ends given. */
function prepare(
  view: View,
  key: string,
  ends: unknown[],
  savers: (Snapshots | undefined)[],
): unknown[] {
  const channel = view.channelOf(key);
  channel.assumed = undefined;
  const isUnknown = channel.get(key) === undefined;
  for (const snapshots of savers) if (snapshots) channel.save(snapshots);
  ends = readEnds(view, key, ends);
  // With nothing to read, text starts as it ends, and an amount at zero.
  if (isUnknown) {
    const end = [ends[1] ?? ends[0]].flat().at(-1);
    const sample = Object(end).value ?? end;
    if (
      typeof sample === "string" && sample[1] !== "=" &&
      !(view.element && /^(calc\(|[-+.\d]+[a-z%]*$)/i.test(sample))
    ) channel.assumed = sample;
  }
  return ends;
}
