/**
 * A small `tween` for elements, on Web Animations alone. Its call is a subset of
 * the one in `@lissom/dom`, so a program that outgrows it changes only its import.
 *
 * ```ts no-eval
 * import { tween } from "@lissom/dom/mini";
 *
 * await tween(".box", { x: 200, opacity: 0.5 }, { spring: true });
 * ```
 *
 * @module
 */
import { Player } from "./_mini/player.ts";
import { adopt, PARTS } from "./_mini/parts.ts";
import { refuse, refuseAny } from "./_mini/refuse.ts";
import { solve, toEasing, toMs } from "./_mini/timing.ts";
import { createTrack, namesOf, write } from "./_mini/track.ts";
import type {
  MiniOptions,
  MiniPlayback,
  MiniProps,
  MiniTargets,
} from "./_mini/types.ts";

export type * from "./_mini/types.ts";

function elementsOf(targets: unknown): HTMLElement[] {
  if (typeof targets === "string") targets = document.querySelectorAll(targets);
  if ((targets as Element | null)?.animate) return [targets as HTMLElement];
  return Symbol.iterator in Object(targets)
    ? [...new Set([...targets as Iterable<unknown>].flatMap(elementsOf))]
    : refuse(`target ${targets}`);
}

/**
 * Animates the styles of elements, and the parts of their transforms. It takes
 * over the properties that it names from any other tween of this entry.
 *
 * @example
 * ```ts no-eval
 * import { tween } from "@lissom/dom/mini";
 *
 * await tween(".card", { y: [24, 0], opacity: [0, 1] }, {
 *   delay: (index) => index * 60,
 *   ease: "ease-out",
 * });
 * ```
 */
export function tween(
  targets: MiniTargets,
  props: MiniProps,
  options: MiniOptions = {},
): MiniPlayback {
  const {
    from = {},
    delay = 0,
    duration,
    ease,
    spring,
    repeat = 0,
    yoyo,
    autoplay = true,
    reducedMotion = "user",
    onComplete,
    ...others
  } = options;
  if (!globalThis.Animation) refuse("a DOM without Animation");
  refuseAny(others);
  const [natural, curve] = spring ? solve(spring) : [300, ease];
  const easing = toEasing(curve);
  const skips = reducedMotion === "user"
    ? matchMedia("(prefers-reduced-motion)").matches
    : reducedMotion === "always";
  if (!(repeat >= -1)) refuse(`repeat ${repeat}`);
  let iterations = repeat + 1 || Infinity;
  // To skip to its end, it needs one.
  if (skips && iterations === Infinity) iterations = 1;
  const keys = Object.keys({ ...from, ...props }) as (keyof MiniProps)[];
  const elements = elementsOf(targets);

  let length = 0;
  let firstPass = 0;
  const tracks = elements.flatMap((element, index) => {
    const own = <Value>(setting: unknown): Value =>
      typeof setting === "function"
        ? setting(index, element, elements.length)
        : setting as Value;
    const timing = {
      delay: toMs(own(delay)),
      duration: toMs(Object(spring).duration ?? own(duration) ?? natural),
      easing,
      iterations,
      direction: yoyo ? "alternate" : "normal",
      fill: "both",
    } as const;
    length = Math.max(length, timing.delay + timing.duration * iterations);
    firstPass = Math.max(firstPass, timing.delay + timing.duration);
    return keys.flatMap((key) => {
      const ends = [own(from[key]), own(props[key])] as const;
      return namesOf(key).map((name) =>
        createTrack(element, name, ...ends, timing)
      );
    });
  });

  const parts = keys.flatMap(namesOf).filter((name) => PARTS.includes(name));
  if (parts.length) adopt(elements, parts);
  const player = new Player(
    tracks,
    length,
    length < Infinity ? length : firstPass,
    skips,
    onComplete,
  );
  if (autoplay) return player.play();
  for (const track of tracks) {
    if (track.frames[0]) write(track, track.frames[0]);
  }
  return player;
}
