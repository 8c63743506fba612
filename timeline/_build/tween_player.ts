import type { Content } from "../_clip/content.ts";
import { Player } from "../_play/player.ts";
import type { Timing } from "../_time/timing.ts";
import type { Subject } from "../_track/props.ts";
import type { PlaybackOptions } from "../types.ts";
import { retarget } from "./retarget.ts";

/** The class behind a tween's playback. */
export class TweenPlayer extends Player {
  /** None for a group, whose children each have their own. */
  declare subject: Subject | undefined;

  constructor(
    timing: Timing,
    content: Content,
    value: unknown,
    options: PlaybackOptions<never, never>,
    subject?: Subject,
  ) {
    super(timing, content, value, options);
    this.subject = subject;
  }

  retarget(props: object): this {
    retarget(this.controlled(), props);
    return this;
  }
}
