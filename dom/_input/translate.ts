/** Rewrites a call on elements as the call on views that the engine makes. */
import { checkObject, invalid } from "@lissom/scheduler/internal";
import type { TweenCall } from "@lissom/timeline/host";
import { attributeKey, keysOf } from "../_css/keys.ts";
import { isAmount } from "../_css/pairing.ts";
import type {
  Channel,
  Snapshot,
  Snapshots,
  Values,
} from "../_element/channel.ts";
import { isPlural, resolveTargets, unwrapRef } from "../_element/targets.ts";
import { subjectOf, View } from "../_element/view.ts";
import { readEnd, splitEnds } from "./ends.ts";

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

/** What one playback keeps of the page as it found it. */
export interface Records {
  context: Context;
  /** What its `revert` goes back to. */
  snapshots: Snapshots;
  /** Its own option `clear`, which a timeline's children follow. */
  clear: unknown;
  /** Whether the caller gave any value as a function. */
  computed?: boolean;
  /** What it puts back as it finishes. */
  cleared?: Map<Channel, Snapshot>;
}

/** A key of a target, with its start and its end. */
type Row = [key: string, ends: unknown[]];

/** The place after a start and an end, which says that the engine has had them. */
const SERVED = 2;

/** A target as a view, if it is one whose props are an element's. */
function viewIn(target: object): View | undefined {
  return target instanceof View && !target.isRaw ? target : undefined;
}

/** Lifts what is under `attr` to the top, under the attributes' keys. */
function flatten(tree: unknown): Values {
  if (!("attr" in (tree as Values))) return { ...tree as Values };
  const { attr = {}, ...flat } = tree as Values;
  checkObject("animate", "attr", attr);
  for (const [name, value] of Object.entries(attr!)) {
    flat[attributeKey(name)] = value;
  }
  return flat;
}

/** The keys that a name stands for on a view, each with its share of the ends. */
function rowsOf(view: View, name: string, ends: unknown[]): Row[] {
  const keys = keysOf(name, view.element);
  if (!keys[1] && keys[0] !== "rotate") return [[keys[0]!, ends]];
  const shares = splitEnds(view, keys, ends);
  return shares
    ? keys.map((key, index) => [key, shares[index]!])
    : [[keys[1] ? ":scale" : ":rotate", ends]];
}

/** Reads a key's value, notes it for reverting, and readies the ends given. */
function prepare(
  view: View,
  [key, given]: Row,
  records: Records,
  clear: unknown,
): unknown[] {
  const channel = view.channelOf(key);
  const { snapshots, context } = records;
  channel.assumed = undefined;
  const current = channel.get(key);
  channel.save(snapshots);
  if (context.snapshots) channel.save(context.snapshots);
  if (clear && channel.calm && !records.cleared?.has(channel)) {
    (records.cleared ??= new Map()).set(channel, channel.calm);
  }

  const ends = [readEnd(view, key, given[0]), readEnd(view, key, given[1])];
  const end = ends[1] ?? ends[0];
  const last = Array.isArray(end) ? end.at(-1)?.value ?? end.at(-1) : end;
  // With nothing to read, text starts as it ends, and an amount at zero.
  const isText = typeof last === "string" && last[1] !== "=" &&
    !(view.element && isAmount(last));
  if (current === undefined && (isText || ends[1] === undefined)) {
    channel.assumed = last;
  }
  channel.stated = ends[1] !== undefined && channel.owns(key, last);
  return ends;
}

/** Gives the start (side 0) or the end of a key, for one target. */
type Server = (key: string, side: number) => unknown;

/** The engine asks for each end once, and again to refresh: then all are read again. */
function serve(rows: Map<string, unknown[]>, read: () => typeof rows): Server {
  return (key, side) => {
    if (side && rows.get(key)?.[SERVED]) rows = read();
    const ends = rows.get(key);
    if (side && ends) ends[SERVED] = true;
    return ends?.[side];
  };
}

export function translate(call: TweenCall, records: Records): TweenCall {
  const { props } = call;
  const isMade = typeof props === "function";
  if (!isMade) checkObject("animate", "props", props);
  checkObject("animate", "options", call.options);
  const { clear = records.clear, native: _, protected: __, ...options } = call
    .options as Values;
  if (clear !== undefined && typeof clear !== "boolean") {
    invalid("animate", "clear", "true or false", clear, TypeError);
  }
  const given = unwrapRef(call.targets, props);
  // An array that is given items is itself the target.
  const hasItems = Array.isArray(props) || ArrayBuffer.isView(props);
  const list = hasItems
    ? [given as object]
    : resolveTargets(given, records.context.root, props);
  const targets = !hasItems && isPlural(given) ? list : list[0]!;
  if (!list.some(viewIn)) {
    const settings = hasItems ? [] : [props, ...Object.values(props)];
    records.computed ||= settings.some((own) => typeof own === "function");
    return { targets, props, options };
  }

  const { from = {}, overrides, mix, spring } = options;
  checkObject("animate", "from", from);
  const flatFrom = flatten(from);
  const flatProps = isMade ? undefined : flatten(props);
  /** The keys that each name has turned into. */
  const renames = new Map<string, Set<string>>();

  const namesIn = (starts: Values, goals: Values): string[] =>
    Object.keys({ ...starts, ...goals });
  const flatNames = flatProps && namesIn(flatFrom, flatProps);

  const readTarget = (target: object, index: number) => {
    const view = viewIn(target);
    const evaluate = (setting: unknown): unknown => {
      if (typeof setting !== "function") return setting;
      records.computed = true;
      return setting(index, subjectOf(target), list.length);
    };
    const own = evaluate(props) as Values;
    checkObject("animate", "props", own);
    const starts = view ? flatFrom : from as Values;
    const goals = view ? flatProps ?? flatten(own) : own;
    const rows = new Map<string, unknown[]>();
    for (const name of view && flatNames || namesIn(starts, goals)) {
      const ends = [evaluate(starts[name]), evaluate(goals[name])];
      const named: Row[] = view ? rowsOf(view, name, ends) : [[name, ends]];
      if (!renames.has(name)) renames.set(name, new Set());
      for (const row of named) {
        renames.get(name)!.add(row[0]);
        rows.set(row[0], view ? prepare(view, row, records, clear) : ends);
      }
    }
    return rows;
  };
  const servers = list.map((target, index) =>
    serve(readTarget(target, index), () => readTarget(target, index))
  );
  const column = (side: number): Values => {
    const ends: Values = {};
    for (const keys of renames.values()) {
      for (const key of keys) {
        ends[key] = (index: number) => servers[index]!(key, side);
      }
    }
    return ends;
  };
  const rename = (tree: unknown): unknown => {
    if (typeof tree !== "object" || !tree) return tree;
    const renamed: Values = {};
    for (const [name, item] of Object.entries(flatten(tree))) {
      for (const key of renames.get(name) ?? [name]) renamed[key] = item;
    }
    return renamed;
  };
  const { velocity } = Object(spring);
  if (options.from) options.from = column(0);
  if (overrides) options.overrides = rename(overrides);
  if (mix) options.mix = rename(mix);
  if (velocity) options.spring = { ...spring!, velocity: rename(velocity) };
  return { targets, props: column(1), options };
}
