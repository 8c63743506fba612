/**
 * Makes the browser's effects. Parsing is most of that work, and a copy has nothing
 * to parse. So each is copied from a model that has its frames, or else its easing.
 *
 * Justified by `springs` and `timeline` of `npm run bench:page`.
 */
import type { Frame } from "../_compile/keyframes.ts";
import { camelOf } from "../_css/inline.ts";
import type { Channel } from "../_element/channel.ts";

const models = new WeakMap<Frame[], KeyframeEffect>();

/** The easing of the last pair of frames, as an effect that has nothing else. */
let eased: [easing: string, model: KeyframeEffect] | undefined;

function createModel(key: string, frames: Frame[]): KeyframeEffect {
  const [first, last, more] = frames as [Frame, Frame?, Frame?];
  if (more || first.offset || last?.offset !== 1) {
    return new KeyframeEffect(
      null,
      frames.map(({ value, ...frame }) => ({ ...frame, [key]: value })),
    );
  }
  const { easing } = first;
  if (eased?.[0] !== easing) {
    eased = [easing, new KeyframeEffect(null, null, { easing })];
  }
  const model = new KeyframeEffect(eased[1]);
  // Browsers parse two bare values a third faster than two keyframes.
  model.setKeyframes({ [key]: [first.value, last.value] });
  return model;
}

export function createEffect(
  { element, name }: Channel,
  frames: Frame[],
  timing: OptionalEffectTiming,
): KeyframeEffect {
  if (!models.has(frames)) {
    models.set(frames, createModel(camelOf(name), frames));
  }
  const effect = new KeyframeEffect(models.get(frames)!);
  effect.updateTiming(timing);
  effect.target = element!;
  return effect;
}
