/** Builds the clips of a tween, for `tween` and for timelines alike. */
import { checkObject, invalid } from "@lissom/scheduler/internal";
import type { Hooks, TweenCall } from "../_clip/hooks.ts";
import { Group } from "../_compose/group.ts";
import { readTiming } from "../_time/timing.ts";
import { evaluate, type Subject, type Tails } from "../_track/props.ts";
import { withDefaults } from "../_value/defaults.ts";
import { isList, keysOf, type Target } from "../_value/shape.ts";
import type { Values } from "../_value/values.ts";
import type { TweenSettings } from "../tween_types.ts";
import { PartClip, readPart } from "./part.ts";
import { timingFor } from "./physics.ts";
import { TweenPlayer } from "./tween_player.ts";

/** Some of a tween's props, and the options that they go by. */
interface Share {
  props: Target;
  options: TweenSettings;
  only?: string;
}

function fieldsOf(value: Target): Target {
  return Object.fromEntries(keysOf(value).map((key) => [key, value[key]]));
}

/** Splits the properties that have options of their own from the rest. */
function splitOverrides(props: Target, options: TweenSettings): Share[] {
  const rest = fieldsOf(props);
  const from = fieldsOf(options.from as Target ?? {});
  const shares = Object.entries(options.overrides!).map(([key, own]): Share => {
    if (!(key in props || key in from)) {
      const requirement = "a key of props";
      invalid("animate", "each key of overrides", requirement, key, TypeError);
    }
    const start = { [key]: from[key] };
    delete rest[key];
    delete from[key];
    return {
      props: { [key]: props[key] },
      options: { ...withDefaults(own ?? {}, options), from: start },
      only: key,
    };
  });
  return shares.length && !Object.keys({ ...rest, ...from }).length
    ? shares
    : [{ props: rest, options: { ...options, from } }, ...shares];
}

/** Makes a tween whose tracks are not yet bound to their start values. */
export function createTween(
  values: Values,
  call: TweenCall,
  host: Hooks | undefined,
  instant?: boolean,
  tails?: Tails,
): TweenPlayer {
  const { targets } = call;
  const props = call.props as Target;
  const options = call.options as TweenSettings;
  checkObject("animate", "props", props);
  checkObject("animate", "options", options);
  // An array is itself the target when it is given items, or holds no objects.
  const many = targets instanceof Set ||
    Array.isArray(targets) && !isList(props) && typeof targets[0] !== "number";
  const list =
    (many ? [...new Set(targets as Target[])] : [targets]) as Target[];
  const known = host?.subjectOf ? list.map(host.subjectOf) : list;
  const value = !host ? targets : many ? known : known[0];
  const subjectOf = (index: number, { options, only }: Share): Subject => ({
    values: host?.valuesOf?.(list[index]!, values) ?? values,
    options,
    target: list[index]!,
    known: known[index]!,
    index,
    count: list.length,
    pace: undefined,
    instant,
    dynamic: false,
    props: undefined,
    only,
    tails,
  });

  if (!many && !options.overrides) {
    const subject = subjectOf(0, { props, options });
    const [timing, content] = readPart(subject, props);
    return new TweenPlayer(timing, content, value, options, subject);
  }

  const all: Share = { props, options };
  const children: PartClip[] = [];
  let shares = [all];
  list.forEach((_, index) => {
    if (options.overrides && (!index || typeof props === "function")) {
      shares = splitOverrides(evaluate(props, subjectOf(index, all)), options);
    }
    for (const share of shares) {
      const subject = subjectOf(index, share);
      children.push(new PartClip(...readPart(subject, share.props), subject));
    }
  });
  if (!list.length) {
    // With no target to build for, bad options must still be refused.
    if (options.overrides && typeof props !== "function") {
      splitOverrides(props, options);
    }
    const [delay, duration] = [options.delay, options.duration]
      .map((time) => typeof time === "function" ? undefined : time);
    timingFor(values, options, delay, duration);
  }

  const group = new Group(children);
  const player = new TweenPlayer(readTiming({}), group, value, options);
  group.gather(player, children);
  return player;
}
