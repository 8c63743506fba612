/** What the engine tells the page of, and asks of it. */
import { defaultScheduler, type Scheduler } from "@lissom/scheduler";
import { checkObject, invalid } from "@lissom/scheduler/internal";
import { type Host, withHost } from "@lissom/timeline/host";
import { restore, type Values } from "../_element/channel.ts";
import { subjectOf } from "../_element/view.ts";
import { flush } from "../_frame/queue.ts";
import { translate } from "../_input/translate.ts";
import { syncOf } from "../_native/native_sync.ts";

const PAGE: Host = {
  // A callback sees the page as the playhead has left it.
  beforeCallback: flush,
  afterFrame: flush,
  beforeRead: (run) => syncOf(run)?.catchUp(),
  changed: (run, why) => syncOf(run)?.changed(why),
  aroundRevert(run, revert) {
    const sync = syncOf(run);
    if (sync) restore(sync.settings.snapshots, revert);
    else revert();
  },
  subjectOf,
  translate(run, call) {
    const { context, snapshots } = syncOf(run)!.settings;
    return translate(call, context, snapshots);
  },
};

/** The options for the engine, with the defaults that differ on a page. */
export function settingsOf(options: Values): Values {
  checkObject("animate", "options", options);
  const { native, protected: _, ...settings } = options;
  if (native !== undefined && typeof native !== "boolean") {
    invalid("animate", "native", "true or false", native, TypeError);
  }
  const { scheduler = defaultScheduler() } = options;
  settings.scheduler = withHost(scheduler as Scheduler, PAGE);
  settings.reducedMotion ??= "user";
  // It is played once its native side is there.
  settings.autoplay = false;
  return settings;
}
