/** `tween` and `timeline`, for a scope or for the whole page. */
import { type Playback, type Point, tween } from "@lissom/timeline";
import {
  forEachTrack,
  Player,
  playerOf,
  TimelinePlayer,
  withDefaults,
} from "@lissom/timeline/internal";
import { adopt, settingsOf, withFlushedCallbacks } from "./host.ts";
import { holdWrites } from "../_frame/queue.ts";
import { readOnce, type Snapshots, type Values } from "../_element/channel.ts";
import { type Context, flushed, translate } from "../_input/translate.ts";
import { subjectOf } from "../_element/view.ts";

export function createTween(
  targets: unknown,
  props: object,
  options: Values,
  context: Context,
): Player {
  return readOnce(() =>
    holdWrites(() => {
      const snapshots: Snapshots = new WeakMap();
      const settings = settingsOf(options);
      const call = translate(targets, props, settings, context, snapshots);
      const player = playerOf(
        "animate",
        tween(call.targets, call.props, {
          ...call.options,
          autoplay: false,
        }) as Playback,
      );
      // The engine lists a tween under its value, so that is where users look.
      forEachTrack(player, (_, clip) => {
        clip.value = subjectOf(clip.value as object);
      });
      player.value = call.value;
      adopt(player, options, context, snapshots);
      return (options.autoplay ?? true) && !player.ended
        ? player.play()
        : player;
    })
  );
}

class PageTimeline extends TimelinePlayer {
  readonly #context: Context;
  readonly #snapshots: Snapshots = new WeakMap();

  constructor(options: Values, context: Context) {
    const settings = settingsOf(options);
    super(settings);
    this.#context = context;
    this.launch({ ...settings, autoplay: false });
    adopt(this, options, context, this.#snapshots);
  }

  override add(child: object, position?: Point): this {
    const added = child instanceof Player
      ? child
      : withFlushedCallbacks(child as Values);
    return holdWrites(() => super.add(added, position));
  }

  override to(
    targets: unknown,
    props: object,
    options: object = {},
    position?: Point,
  ): this {
    const call = translate(
      targets,
      props,
      withFlushedCallbacks(withDefaults(options, this.defaults) as Values),
      this.#context,
      this.#snapshots,
    );
    const { onUpdate } = call.options;
    if (typeof onUpdate === "function") {
      call.options.onUpdate = (_: unknown, playback: Playback) =>
        onUpdate(call.value, playback);
    }
    return holdWrites(() =>
      super.to(call.targets, call.props, call.options, position)
    );
  }

  override set(targets: unknown, props: object, position?: Point): this {
    const call = translate(targets, props, {}, this.#context, this.#snapshots);
    return holdWrites(() => super.set(call.targets, call.props, position));
  }

  override call(callback: () => void, position?: Point): this {
    return holdWrites(() => super.call(flushed(callback), position));
  }
}

export function createTimeline(options: Values, context: Context): Player {
  const player = new PageTimeline(options, context);
  return options.autoplay && !player.ended ? player.play() : player;
}
