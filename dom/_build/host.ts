/** What the engine tells the page of, and asks of it. */
import { defaultScheduler, type Scheduler } from "@lissom/scheduler";
import { checkObject, invalid } from "@lissom/scheduler/internal";
import { type Host, withHost } from "@lissom/timeline/host";
import { readOnce, restore, type Values } from "../_element/channel.ts";
import { subjectOf, View } from "../_element/view.ts";
import { valuesOf } from "../_element/mixing.ts";
import { translate } from "../_input/translate.ts";
import { beginFrame, flushForUser, syncOf } from "../_native/native_sync.ts";

const PAGE: Host = {
  // A callback sees the page as the playhead has left it.
  beforeCallback: flushForUser,
  beforeFrame: beginFrame,
  afterFrame: flushForUser,
  beforeRead: (run) => syncOf(run)?.catchUp(),
  changed: (run, why) => syncOf(run)?.changed(why),
  aroundRevert(run, revert) {
    const sync = syncOf(run);
    // A refresh reads the page once the old styles are back.
    sync?.letGo();
    if (sync) restore(sync.settings.snapshots, revert);
    else revert();
  },
  aimed(target, key, end) {
    if (!(target instanceof View)) return;
    const channel = target.channelOf(key as string);
    channel.stated = channel.owns(key as string, end);
  },
  subjectOf,
  valuesOf,
  translate: (run, call) =>
    readOnce(() => translate(call, syncOf(run)!.settings)),
};

/** The options for the engine, with the defaults that differ on a page. */
export function settingsOf(options: Values): Values {
  checkObject("animate", "options", options);
  const { native, protected: _, clear: __, ...settings } = options;
  if (native !== undefined && typeof native !== "boolean") {
    invalid("animate", "native", "true or false", native, TypeError);
  }
  const { scheduler = defaultScheduler() } = options;
  settings.scheduler = withHost(scheduler as Scheduler, PAGE);
  settings.reducedMotion ??= "user";
  return settings;
}
