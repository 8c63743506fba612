/** Fits a playback of the engine's to the page. */
import { defaultScheduler, type Scheduler } from "@lissom/scheduler";
import { invalid } from "@lissom/scheduler/internal";
import { checkObject, type Player } from "@lissom/timeline/internal";
import { withFlush } from "../_frame/queue.ts";
import { restore, type Snapshots, type Values } from "../_element/channel.ts";
import { NativeSync, syncOf } from "../_native/native_sync.ts";
import { type Context, flushed } from "../_input/translate.ts";

const CALLBACKS = ["onStart", "onUpdate", "onRepeat", "onComplete", "onCancel"];

/** Options whose callbacks see the page up to date. */
export function withFlushedCallbacks(options: Values): Values {
  checkObject("options", options);
  const result = { ...options };
  for (const name of CALLBACKS) {
    if (options[name]) result[name] = flushed(options[name]);
  }
  return result;
}

/** The options for the engine, with the defaults that differ on a page. */
export function settingsOf(options: Values): Values {
  const settings = withFlushedCallbacks(options);
  const { scheduler = defaultScheduler(), native } = options;
  if (native !== undefined && typeof native !== "boolean") {
    invalid("animate", "native", "true or false", native, TypeError);
  }
  settings.scheduler = withFlush(scheduler as Scheduler);
  settings.reducedMotion ??= "user";
  return settings;
}

/** Gives a player its native side, and an exact `revert`. */
export function adopt(
  player: Player,
  options: Values,
  context: Context,
  snapshots: Snapshots,
): void {
  const { scheduler = defaultScheduler(), native, reducedMotion } = options;
  new NativeSync(player, {
    native: native as boolean | undefined,
    reducedMotion: reducedMotion as undefined ?? "user",
    context,
    protected: !!options.protected,
    pace: scheduler === defaultScheduler() ? () => 1 : context.pace,
  });
  const { on, revert } = player;
  player.on = (event, listener) => {
    // What listens may need frames that the browser was to play alone.
    syncOf(player.root)?.wake();
    return on.call(
      player,
      event,
      event === "change" ? listener : flushed(listener),
    );
  };
  player.revert = () => restore(snapshots, () => revert.call(player));
}
