/** Builds the clips of a tween, for `tween`, `spring` and timelines alike. */
import { parseEasing } from "@lissom/easing";
import { invalid } from "@lissom/scheduler/internal";
import type { SpringOptions } from "@lissom/spring";
import { Clip, type Content } from "./_clip.ts";
import { withDefaults } from "./_defaults.ts";
import { Group } from "./_group.ts";
import { Player } from "./_player.ts";
import { createTracks, evaluate, type Subject } from "./_props.ts";
import { endOf, Sequence } from "./_sequence.ts";
import { isList } from "./_shape.ts";
import { paceOf } from "./_spring_ease.ts";
import { readTiming, type Timing } from "./_timing.ts";
import { type Holder, Track } from "./_track.ts";
import { checkObject } from "./_value.ts";
import type { TweenSettings } from "./tween_types.ts";
import type { TimingOptions } from "./types.ts";

/** The content of a clip that only takes time. */
export const NOTHING: Content = { draw(): void {} };

/** The spring that options ask for, if any. Their `duration` sets its pace. */
export function physicsOf(
  { spring, duration }: TweenSettings,
): SpringOptions | undefined {
  if (!spring) return;
  if (spring !== true) checkObject("spring", spring);
  return { duration, ...spring as object } as SpringOptions;
}

/** The timing of a tween or, given physics, of a spring. */
export function timingFor(
  options: TweenSettings,
  physics: SpringOptions | undefined,
): Timing {
  return readTiming(
    (physics ? { ...options, ...paceOf(physics) } : options) as TimingOptions,
    parseEasing,
  );
}

/** Builds the timing and the tracks for one target. */
function build<T>(
  target: unknown,
  index: number,
  count: number,
  props: Holder,
  options: TweenSettings,
  instant: boolean | undefined,
  make: (
    timing: Timing,
    content: Content,
    target: unknown,
    options: TweenSettings,
  ) => T,
): T {
  checkObject("target", target);
  if (Object.isFrozen(target)) {
    invalid("animate", "target", "writable", target);
  }
  const subject: Subject = {
    target: target as Holder,
    index,
    count,
    options,
    physics: undefined,
    instant,
  };
  const { delay, duration, from } = options;
  if (typeof delay === "function" || typeof duration === "function") {
    options = {
      ...options,
      delay: evaluate(delay, subject) as number,
      duration: evaluate(duration, subject) as number,
    };
  }
  if (from !== undefined) checkObject("from", from);
  const timing = timingFor(options, subject.physics = physicsOf(options));
  const content = createTracks(subject, props, from as Holder) ?? NOTHING;
  return make(timing, content, target, options);
}

const makePlayer = (...parts: ConstructorParameters<typeof Player>): Player =>
  new Player(...parts);
const makeClip = (timing: Timing, content: Content, target: unknown): Clip =>
  new Clip(timing, content, target);

/** Splits the properties that have options of their own from the rest. */
function splitOverrides(
  props: Holder,
  options: TweenSettings,
): [Holder, TweenSettings][] {
  const { overrides = {} } = options;
  const rest = { ...props };
  const from: Holder = { ...options.from };
  const parts = Object.entries(overrides).map(
    ([key, own]): [Holder, TweenSettings] => {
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
    return build(targets, 0, 1, props as Holder, options, instant, makePlayer);
  }

  const list = many ? [...new Set(targets as unknown[])] : [targets];
  const parts = splitOverrides(props as Holder, options);
  const children = list.flatMap((target, index) =>
    parts.map(([props, options]) =>
      build(target, index, list.length, props, options, instant, makeClip)
    )
  );
  // With no target to build for, bad options must still be refused.
  if (!list.length) {
    build(
      {},
      0,
      1,
      {},
      {
        ...options,
        from: {},
        delay: skipFunction(options.delay),
        duration: skipFunction(options.duration),
      },
      instant,
      makeClip,
    );
  }

  const group = new Group();
  const player = new Player(readTiming({}), group, targets, options);
  for (const child of children) group.add(player, child, 0);
  fitGroup(player, group);
  const { lead } = group;
  if (lead?.loop.repeat) lead.on("repeat", () => player.emit("repeat"));
  return player;
}

function skipFunction<T>(setting: T): T | undefined {
  return typeof setting === "function" ? undefined : setting;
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
  player.span = 0;
  for (const child of group.children) {
    child.link!.position = -player.delay;
    player.span = Math.max(player.span, endOf(child));
  }
}

/** Visits every track in a clip and below it. */
export function forEachTrack(
  clip: Clip,
  visit: (track: Track, clip: Clip) => void,
): void {
  clip.land();
  let content: Content | undefined = clip.content;
  if (content instanceof Sequence) {
    for (const child of content.children) forEachTrack(child, visit);
  }
  for (; content instanceof Track; content = content.next) visit(content, clip);
}
