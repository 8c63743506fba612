/** `tween` and `timeline`, for a scope or for the whole page. */
import { defaultScheduler } from "@lissom/scheduler";
import { type Playback, timeline, tween } from "@lissom/timeline";
import { runOf } from "@lissom/timeline/host";
import { readOnce, type Values } from "../_element/channel.ts";
import { holdWrites } from "../_frame/queue.ts";
import { type Context, translate } from "../_input/translate.ts";
import { attachSync, type SyncSettings } from "../_native/native_sync.ts";
import { settingsOf } from "./host.ts";

/** What the page's side of a playback goes by. */
function syncSettingsOf(options: Values, context: Context): SyncSettings {
  const { scheduler = defaultScheduler(), reducedMotion = "user" } = options;
  return {
    native: options.native as boolean | undefined,
    reducedMotion: reducedMotion as "user",
    clear: options.clear,
    context,
    snapshots: new Map(),
    protected: !!options.protected,
    pace: scheduler === defaultScheduler() ? () => 1 : context.pace,
  };
}

/** Gives a new playback its native side. */
function withSync(playback: Playback, settings: SyncSettings): Playback {
  attachSync(runOf("animate", playback), settings);
  return playback;
}

export function createTween(
  targets: unknown,
  props: object,
  options: Values,
  context: Context,
): Playback {
  return readOnce(() =>
    holdWrites(() => {
      const given = { targets, props, options: settingsOf(options) };
      const settings = syncSettingsOf(options, context);
      const call = translate(given, settings);
      const playback = tween(call.targets as object, call.props, call.options);
      return withSync(playback, settings);
    })
  );
}

export function createTimeline(options: Values, context: Context): Playback {
  const playback = timeline(settingsOf(options));
  return withSync(playback, syncSettingsOf(options, context));
}
