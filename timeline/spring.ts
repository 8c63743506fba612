import type { EndValue, Interpolated } from "@lissom/interpolate";
import { SpringPlayer } from "./_build/spring_player.ts";
import { physicsOf } from "./_build/tween.ts";
import { checkObject } from "./_build/value_player.ts";
import type { ValueOptions } from "./animate.ts";
import type { SpringSettings, Velocity } from "./tween_types.ts";
import type { LoopOptions, Playback, PlaybackOptions } from "./types.ts";

/** Options of {@linkcode spring}. */
export interface SpringAnimationOptions<
  T,
  P = SpringPlayback<NoInfer<Interpolated<T>>>,
> extends
  ValueOptions<T>,
  SpringSettings<NoInfer<T>>,
  LoopOptions,
  PlaybackOptions<NoInfer<Interpolated<T>>, P> {}

/** A value's shape, with a number for each leaf. */
export type Numbers<T> = T extends ArrayBufferView ? T
  : T extends object ? { [Key in keyof T]: Numbers<T[Key]> }
  : number;

/** The playback of a spring, which can be sent elsewhere in flight. */
export interface SpringPlayback<T> extends Playback<T> {
  /** How fast the value changes at the playhead, in units a second at speed 1. */
  readonly velocity: Numbers<T>;
  /**
   * Heads for a new end, from the present value and with the present velocity
   * unless one is given. A run goes on; after the end, a new one starts.
   */
  retarget(to: EndValue<T>, velocity?: Velocity<T>): this;
}

/**
 * Moves a value by a physical spring, solved in closed form.
 *
 * @example
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { spring } from "@lissom/timeline";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const x = spring({ from: 0, to: 100, stiffness: 200, damping: 12, scheduler });
 * scheduler.tick(50);
 * x.retarget(-100);
 * assert(x.velocity > 0);
 * scheduler.tick(5000);
 * assertEquals(x.value, -100);
 * ```
 */
export function spring<T = number>(
  options: SpringAnimationOptions<T>,
): SpringPlayback<Interpolated<T>> {
  checkObject("options", options);
  return new SpringPlayer(
    options as never,
    physicsOf({ spring: options as object }, undefined)!,
  )
    .launch(options) as Playback as SpringPlayback<Interpolated<T>>;
}
