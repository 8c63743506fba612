/** Web Animations that show one channel. */
import type { Channel } from "../_element/channel.ts";
import { effectsOf } from "../_compile/effects.ts";
import type { ChannelPlan } from "../_compile/plan.ts";
import { camelOf, isBrowser } from "../_css/inline.ts";
import { InlineChannel } from "../_element/inline_channel.ts";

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

/** Makes idle animations for a channel of a playback that is `length` ms long. */
export function createAnimations(
  channel: Channel,
  plan: ChannelPlan,
  length: number,
  source: Source | undefined,
): Animation[] {
  const key = camelOf(channel.name);
  try {
    return (effectsOf(channel, plan) ?? []).map(({ frames, ...timing }) => {
      const { delay, duration, iterations } = timing;
      // A scroll timeline stretches each effect, with its delays, to its range.
      const endDelay = source ? length - delay - duration * iterations : 0;
      const [first, last, more] = frames;
      // Browsers parse two bare values a third faster than two keyframes.
      const isPair = !more && first?.offset === 0 && last?.offset === 1;
      const effect = new KeyframeEffect(
        channel.element!,
        isPair
          ? { [key]: [first.value, last.value] }
          : frames.map(({ offset, easing, value }) => ({
            offset,
            easing,
            [key]: value,
          })),
        { ...timing, endDelay, easing: isPair ? first.easing : "linear" },
      );
      const animation = new Animation(
        effect,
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
    animation.playbackRate = rate;
    animation.startTime = now - time / rate;
  } else {
    animation.playbackRate = 1;
    animation.pause();
    animation.currentTime = time;
  }
}
