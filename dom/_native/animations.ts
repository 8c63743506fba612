/** Web Animations that show one channel. */
import type { Channel } from "../_element/channel.ts";
import { type Compile, sharingFrames } from "../_compile/alike.ts";
import { effectsOf } from "../_compile/effects.ts";
import { padToBeat } from "../_compile/pad.ts";
import type { ChannelPlan } from "../_compile/plan.ts";
import { isBrowser } from "../_css/inline.ts";
import { InlineChannel } from "../_element/inline_channel.ts";
import { createEffect } from "./keyframe_effect.ts";

/** A scroll or view timeline, and the range of it that a playback spans. */
export interface Source {
  timeline: AnimationTimeline;
  range?: { rangeStart: string; rangeEnd: string };
}

const COMPOSITED =
  /^(opacity|transform|translate|scale|rotate|(backdrop-)?filter|clip-path)$/;
/** What not every browser takes in keyframes, or would only switch. */
const UNSERVED =
  /^(--|(display|float|offset|content|background|mask|direction|contain|will-change|writing-mode)$|.*-image$|animation|transition)/;

/** Whether a channel goes to Web Animations, given the `native` option. */
export function suitsNative(
  channel: Channel,
  native: boolean | undefined,
): boolean {
  return channel instanceof InlineChannel && !!channel.element && isBrowser() &&
    (native ? !UNSERVED.test(channel.name) : COMPOSITED.test(channel.name));
}

/** For so few animations, the frames that their starts and ends cost are cheap. */
const FEW = 16;

/** How to compile `count` channels of a playback, given its `length` if time moves it. */
export function compilerFor(count: number, length?: number): Compile {
  const compile = count > 1 ? sharingFrames() : effectsOf;
  if (count <= FEW || !length) return compile;
  return (channel, plan) =>
    compile(channel, plan)?.map((effect) => padToBeat(effect, length));
}

/** Makes idle animations for a channel of a playback that is `length` ms long. */
export function createAnimations(
  channel: Channel,
  plan: ChannelPlan,
  compile: Compile,
  length: number,
  source: Source | undefined,
): Animation[] {
  try {
    return (compile(channel, plan) ?? []).map((effect) => {
      const { frames, ...timing } = effect;
      const { delay, duration, iterations } = timing;
      // A scroll timeline stretches each effect, with its delays, to its range.
      const endDelay = source ? length - delay - duration * iterations : 0;
      const animation = new Animation(
        createEffect(channel, frames, { ...timing, endDelay }),
        source?.timeline ?? document.timeline,
      );
      // It must stay for as long as the playback may come back to it.
      animation.persist();
      if (source) Object.assign(animation, source.range).play();
      return animation;
    });
  } catch {
    // A browser without `linear()` gets frames instead. So does an ease that
    // throws, which then fails its playback at the time when it does.
    return [];
  }
}

/** Has an animation be at `time` when the page's clock says `now`, and run on. */
export function align(
  animation: Animation,
  time: number,
  rate: number,
  now: number,
): void {
  if (rate) {
    if (animation.playbackRate !== rate) animation.playbackRate = rate;
    animation.startTime = now - time / rate;
  } else {
    animation.playbackRate = 1;
    animation.pause();
    animation.currentTime = time;
  }
}
