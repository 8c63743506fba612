/** Shows a linked playback at a progress: natively, by script, or without motion. */
import { reducesMotion, type Run } from "@lissom/timeline/host";
import { pagePlanOf } from "../_compile/plan.ts";
import { MOVES, restTimeOf } from "../_compile/rest.ts";
import { holdWrites } from "../_frame/queue.ts";
import type { Source } from "../_native/animations.ts";
import { syncOf } from "../_native/native_sync.ts";
import type { Passage } from "./_passage.ts";

type TimelineClass = new (options: object) => AnimationTimeline;

export interface Playhead {
  /** Whether the visitor asks for less motion, and the playback heeds that. */
  isReduced(): boolean;
  /** Has native properties ride a passage. With none, a script writes them all. */
  ride(passage?: Passage): void;
  show(progress: number): void;
  release(): void;
}

/** A scroll timeline over the very px that the script uses. */
function sourceOf({ port, start, end }: Passage): Source | undefined {
  const { ScrollTimeline } = globalThis as { ScrollTimeline?: TimelineClass };
  // With nothing to scroll, a native timeline shows nothing at all.
  if (!ScrollTimeline || port.travel <= 0 || end <= start) return;
  // Browsers disagree on where the timeline of a reversed scroller starts.
  if (port.reversed) return;
  const { scroller: source, axis } = port;
  return {
    timeline: port.timeline ??= new ScrollTimeline({ source, axis }),
    range: { rangeStart: `${start}px`, rangeEnd: `${end}px` },
  };
}

export function playheadOf(run: Run, isPinned: boolean): Playhead {
  const sync = syncOf(run);
  const { native, reducedMotion } = sync?.settings ?? {};
  /** Whether transforms are kept at rest, which only a script can do. */
  const rests = (): boolean => !isPinned && reducesMotion(reducedMotion);

  function follow(setting: boolean | undefined, source?: Source): void {
    if (!sync) return;
    const old = sync.source;
    const isSame = source?.timeline === old?.timeline &&
      source?.range?.rangeStart === old?.range?.rangeStart &&
      source?.range?.rangeEnd === old?.range?.rangeEnd;
    if (isSame && setting === sync.settings.native) return;
    sync.settings.native = setting;
    if (!isSame) sync.source = source;
    sync.invalidate();
  }

  function restTransforms(): void {
    const page = pagePlanOf(run);
    for (const [channel, plan] of page.channels) {
      if (!MOVES.test(channel.name)) continue;
      const time = restTimeOf(page, plan, run.extent);
      for (const [key, { valueAt }] of plan.properties) {
        channel.set(key, valueAt(time));
      }
    }
  }

  // Nothing is compiled before it is known what it would ride.
  follow(false);
  return {
    isReduced: () => reducesMotion(reducedMotion ?? "user"),
    ride(passage) {
      const isScripted = native === false || reducedMotion === "always" ||
        rests();
      if (!passage || isScripted) return follow(false);
      const isFinite = run.playback.duration < Infinity;
      follow(native, isFinite ? sourceOf(passage) : undefined);
    },
    show: (progress) =>
      holdWrites(() => {
        run.hold();
        run.playback.seek(
          run.extent * (reducedMotion === "always" ? 1 : progress),
        );
        if (reducedMotion === "user" && rests()) restTransforms();
      }),
    release: () => follow(native),
  };
}
