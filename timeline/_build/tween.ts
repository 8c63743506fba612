/** Builds the clips of a tween, for `tween`, `spring` and timelines alike. */
import { parseEasing } from "@lissom/easing";
import type { Time } from "@lissom/scheduler";
import { invalid } from "@lissom/scheduler/internal";
import type { SpringOptions } from "@lissom/spring";
import { Clip, type Content, NOTHING } from "../_clip/clip.ts";
import { withDefaults } from "../_value/defaults.ts";
import { Group } from "../_compose/group.ts";
import { Player } from "../_play/player.ts";
import { createTracks, evaluate, type Subject } from "../_track/props.ts";
import { endOf, Sequence } from "../_compose/sequence.ts";
import { isList } from "../_value/shape.ts";
import { paceOf } from "../_time/spring_ease.ts";
import { readTiming, type Timing } from "../_time/timing.ts";
import { type Target, Track } from "../_track/track.ts";
import { checkObject } from "./value_player.ts";
import type { TweenSettings } from "../tween_types.ts";
import type { TimingOptions } from "../types.ts";

/** The spring that options ask for, if any. A `duration` sets its pace. */
export function physicsOf(
  { spring }: TweenSettings,
  duration: Time | undefined,
): SpringOptions | undefined {
  if (!spring) return;
  if (spring !== true) checkObject("spring", spring);
  const own = spring as SpringOptions;
  const { stiffness, damping, mass, bounce, velocity } = own;
  return {
    stiffness,
    damping,
    mass,
    bounce,
    velocity,
    duration: own.duration ?? duration,
  };
}

/** The timing of a tween or, given physics, of a spring. */
export function timingFor(
  options: TweenSettings,
  physics: SpringOptions | undefined,
  delay: Time | undefined,
  given?: Time,
): Timing {
  const pace = physics && paceOf(physics);
  return readTiming(options as TimingOptions, parseEasing, {
    delay,
    duration: pace ? pace.duration : given,
    ease: pace ? pace.ease : options.ease,
  });
}

/** Builds the clip or the player for one target. */
function build<T extends Clip>(
  subject: Subject,
  props: Target,
  Kind: new (
    timing: Timing,
    content: Content,
    target: Target,
    options: TweenSettings,
  ) => T,
): T {
  const { target, options } = subject;
  checkObject("target", target);
  if (Object.isFrozen(target)) invalid("animate", "target", "writable", target);
  if (options.from !== undefined) checkObject("from", options.from);
  const duration = evaluate<Time>(options.duration, subject);
  const physics = physicsOf(options, duration);
  const timing = timingFor(
    options,
    physics,
    evaluate(options.delay, subject),
    duration,
  );
  const tracks = createTracks(subject, {
    holder: target,
    to: props,
    from: options.from as Target,
    mix: options.mix,
    physics,
    velocity: physics?.velocity,
    prefix: "",
    depth: 0,
  });
  return new Kind(timing, tracks ?? NOTHING, target, options);
}

/** Splits the properties that have options of their own from the rest. */
function splitOverrides(
  props: Target,
  options: TweenSettings,
): [Target, TweenSettings][] {
  const { overrides = {} } = options;
  const rest = { ...props };
  const from: Target = { ...options.from };
  const parts = Object.entries(overrides).map(
    ([key, own]): [Target, TweenSettings] => {
      if (!(key in props || key in from)) {
        invalid(
          "animate",
          "each key of overrides",
          "a key of props",
          key,
          TypeError,
        );
      }
      const start = { [key]: from[key] };
      delete rest[key];
      delete from[key];
      return [{ [key]: props[key] }, {
        ...withDefaults(own ?? {}, options),
        from: start,
      }];
    },
  );
  return parts.length && !Object.keys({ ...rest, ...from }).length
    ? parts
    : [[rest, { ...options, from }], ...parts];
}

/** Makes a tween whose tracks are not yet bound to their start values. */
export function createTween(
  targets: unknown,
  props: unknown,
  options: TweenSettings,
  instant?: boolean,
): Player {
  checkObject("props", props);
  checkObject("options", options);
  // An array is itself the target when it is given items, or holds no objects.
  const many = targets instanceof Set ||
    Array.isArray(targets) && !isList(props) && typeof targets[0] !== "number";
  if (!many && !options.overrides) {
    const target = targets as Target;
    const subject = { target, index: 0, count: 1, options, instant };
    return build(subject, props as Target, Player);
  }

  const list =
    (many ? [...new Set(targets as Target[])] : [targets]) as Target[];
  const count = list.length;
  const parts = splitOverrides(props as Target, options);
  const children = list.flatMap((target, index) =>
    parts.map(([props, options]) =>
      build({ target, index, count, options, instant }, props, Clip)
    )
  );
  if (!count) {
    // With no target to build for, bad options must still be refused.
    const [delay, duration] = [options.delay, options.duration]
      .map((time) => typeof time === "function" ? undefined : time);
    timingFor(options, physicsOf(options, duration), delay, duration);
  }

  const group = new Group();
  const player = new Player(readTiming({}), group, targets, options);
  for (const child of children) group.add(player, child, 0);
  fitGroup(player, group);
  const { lead } = group;
  if (lead?.loop.repeat) lead.on("repeat", () => player.emit("repeat"));
  return player;
}

/** Times a group by its children: the delay that they all share is its own. */
export function fitGroup(player: Player, group: Group): void {
  const lead = group.children.reduce<Clip | undefined>(
    (lead, child) => lead && lead.delay <= child.delay ? lead : child,
    undefined,
  );
  group.lead = lead;
  group.unsorted = true;
  player.delay = lead?.delay ?? 0;
  player.passDuration = 0;
  for (const child of group.children) {
    child.link!.position = -player.delay;
    player.passDuration = Math.max(player.passDuration, endOf(child));
  }
}

/** Visits every track in a clip and below it. */
export function forEachTrack(
  clip: Clip,
  visit: (track: Track, clip: Clip) => void,
): void {
  clip.unpack();
  let content: Content | undefined = clip.content;
  if (content instanceof Sequence) {
    for (const child of content.children) forEachTrack(child, visit);
  }
  for (; content instanceof Track; content = content.next) visit(content, clip);
}
