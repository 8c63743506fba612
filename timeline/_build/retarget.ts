/** Gives a tween new ends, which it heads for from where it is. */
import { checkObject, invalid } from "@lissom/scheduler/internal";
import type { Clip } from "../_clip/clip.ts";
import { NOTHING } from "../_clip/content.ts";
import type { Player } from "../_play/player.ts";
import { runAgain } from "../_play/run_again.ts";
import { createChain, evaluate, type Subject } from "../_track/props.ts";
import { resting } from "../_track/restore.ts";
import { bindToTarget } from "../_track/start.ts";
import { chainOf, type Track } from "../_track/track.ts";
import type { Target } from "../_value/shape.ts";
import { aimNumbers } from "./aim_numbers.ts";
import type { Part } from "./part.ts";

/** Has a track that starts on the way keep the value from before its tween. */
function succeed(track: Track, original: unknown): void {
  Object.assign(track.ensureRecipe(), { original, resumed: true });
}

/** Starts a track where another of the same clip is at a time. */
function goOnFrom(track: Track, old: Track, clip: Clip, time: number): void {
  const { original } = old;
  const { heading } = clip.root as Player;
  const value = old.valueAt(clip, time);
  const velocity = old.velocityAt(clip, time).map((speed) => speed * heading);
  if (track === old) {
    const recipe = track.ensureRecipe();
    recipe.to = track.valueFor(track.to);
    recipe.from = recipe.velocity = undefined;
  }
  track.bind(value, velocity);
  succeed(track, original);
}

/** The props that belong to one of a tween's parts. */
function shareOf(
  props: Target,
  only: string | undefined,
  apart: Set<unknown>,
): Target {
  if (apart.size === 1 && only === undefined) return props;
  return Object.fromEntries(
    Object.entries(props).filter(([key]) =>
      only === undefined ? !apart.has(key) : key === only
    ),
  );
}

/** Readies new tracks for a part. The result puts them in, and cannot fail. */
function prepare(
  part: Part,
  subject: Subject,
  props: Target,
  time: number,
): () => void {
  const { live, ended } = part.root as Clip as Player;
  const unnamed = new Set(chainOf(part.content));
  const named = chainOf(createChain(subject, props, undefined));
  for (const track of named) {
    const [old] = part.content.propertiesOf?.(track.target, track.key) ?? [];
    unnamed.delete(old as Track);
    if (old && live && !old.muted) goOnFrom(track, old as Track, part, time);
    else {
      bindToTarget(track);
      if (old) succeed(track, old.original);
    }
  }
  return () => {
    part.content.release?.(part);
    for (const track of unnamed) {
      if (track.muted) continue;
      if (live) goOnFrom(track, track, part, time);
      else if (ended) {
        // After the end, what is not named stays where it is.
        track.muted = true;
        resting.add(track);
      }
    }
    const tracks = [...unnamed, ...named];
    tracks.forEach((track, index) => track.next = tracks[index + 1]);
    part.storedContent = tracks[0] ?? NOTHING;
    subject.props = subject.dynamic ? props : undefined;
    part.subject = subject;
  };
}

/** Aims a tween at ends of any kind, with new tracks for those that are named. */
function aimAnew(player: Player, given: Target, time: number): void {
  const parts = (player.content.children ?? [player]) as Part[];
  const { space, hue, round } = parts[0]?.subject.options ?? {};
  const asked = {
    targets: player.value,
    props: given,
    options: { space, hue, round },
  };
  const call = player.driver.host?.translate?.(player, asked) ?? asked;
  const props = call.props as Target;
  const { mix } = call.options as Subject["options"];
  const apart = new Set(parts.map(({ subject }) => subject.only));
  if (parts.length && !apart.has(undefined)) {
    const stray = Object.keys(props).find((key) => !apart.has(key));
    if (stray) invalid("retarget", "each key", "one of its overrides", stray);
  }

  const commits = parts.map((part) => {
    const { values, options, index, count, pace, only } = part.subject;
    const known = part.value as Target;
    const subject: Subject = {
      values,
      options: {
        ...options,
        from: undefined,
        mix: typeof options.mix === "function"
          ? options.mix
          : { ...mix as object, ...options.mix as object },
      },
      target: part.subject.target ?? known,
      known,
      index,
      count,
      pace,
      only,
    };
    const own = shareOf(evaluate<Target>(props, subject), only, apart);
    return prepare(part, subject, own, time);
  });
  for (const commit of commits) commit();
}

export function retarget(player: Player, props: object): void {
  checkObject("retarget", "props", props);
  if (aimNumbers(player, props as Target)) return;
  const { live, status, timeNow: time } = player;
  // It reads its start values now, and not over the new tracks when it begins.
  if (status === "idle") player.emit("prepare");
  aimAnew(player, props as Target, time);
  if (live) player.content.claim?.(player, false);
  runAgain(player, time);
  if (status === "idle") player.begin(1);
  else if (live) player.attempt(() => player.render(player.at));
}
