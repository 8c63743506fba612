/** `tween` and `timeline`, for a scope or for the whole page. */
import { defaultScheduler } from "@lissom/scheduler";
import { type Playback, timeline, tween } from "@lissom/timeline";
import { runOf } from "@lissom/timeline/host";
import { readOnce, type Snapshots, type Values } from "../_element/channel.ts";
import { holdWrites } from "../_frame/queue.ts";
import { type Context, translate } from "../_input/translate.ts";
import { attachSync } from "../_native/native_sync.ts";
import { settingsOf } from "./host.ts";

/** Gives an idle playback its native side, and plays it if it is to. */
function launch(
  playback: Playback,
  options: Values,
  context: Context,
  snapshots: Snapshots,
  autoplay: boolean,
): Playback {
  const { scheduler = defaultScheduler(), native, reducedMotion } = options;
  attachSync(runOf("animate", playback), {
    native: native as boolean | undefined,
    reducedMotion: reducedMotion as undefined ?? "user",
    context,
    snapshots,
    protected: !!options.protected,
    pace: scheduler === defaultScheduler() ? () => 1 : context.pace,
  });
  const plays = (options.autoplay ?? autoplay) && playback.state === "idle";
  return plays ? playback.play() : playback;
}

export function createTween(
  targets: unknown,
  props: object,
  options: Values,
  context: Context,
): Playback {
  return readOnce(() =>
    holdWrites(() => {
      const snapshots: Snapshots = new WeakMap();
      const given = { targets, props, options: settingsOf(options) };
      const call = translate(given, context, snapshots);
      const playback = tween(call.targets as object, call.props, call.options);
      return launch(playback, options, context, snapshots, true);
    })
  );
}

export function createTimeline(options: Values, context: Context): Playback {
  const playback = timeline(settingsOf(options));
  return launch(playback, options, context, new WeakMap(), false);
}
