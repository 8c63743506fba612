import type { Interpolated } from "@lissom/interpolate";
import { createManualScheduler, type Scheduler } from "@lissom/scheduler";
import {
  checkFunction,
  invalid,
  type OptionNames,
} from "@lissom/scheduler/internal";
import { Emitter, Queue } from "./_emitter.ts";
import { checkRecord } from "./_check.ts";
import { type LeafTween, leafVelocity } from "./_follow/leaf_tween.ts";
import type { Setting } from "./_motion.ts";
import { type Move, Mover } from "./_follow/mover.ts";
import { createSubscription } from "./_observable.ts";
import type { StateNode } from "./_follow/state_node.ts";
import { BRANCH_MOTION, checkMotion } from "./_options.ts";
import { zerosLike } from "./_shape.ts";
import { phasedSchedulerOf } from "./_phased_scheduler.ts";
import type {
  Follower,
  FollowOptions,
  ManualFollower,
} from "./follow_types.ts";

const OPTIONS: OptionNames<FollowOptions<unknown>> = /* @__PURE__ */ Object
  .assign({ scheduler: 1 } as const, BRANCH_MOTION);

/**
 * Makes a follower that the caller moves, by `update(delta)`.
 *
 * @example
 * ```ts
 * import { follow } from "@lissom/state";
 * import { assertEquals } from "@std/assert";
 *
 * const zoom = follow(1, { duration: 100, scheduler: "manual" });
 * zoom.to(3);
 * assertEquals([zoom.update(50), zoom.value], [true, 2]);
 * assertEquals([zoom.update(50), zoom.value], [false, 3]);
 * ```
 */
export function follow<T>(
  initial: T,
  options: NoInfer<FollowOptions<Interpolated<T>>> & { scheduler: "manual" },
): ManualFollower<Interpolated<T>>;
/**
 * Makes state that is only told where to go. Sent elsewhere in flight, it keeps
 * its position, and with a spring its velocity too.
 *
 * @example
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { follow } from "@lissom/state";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const ball = follow({ position: { x: 0, y: 0 }, size: "10px" }, {
 *   duration: 200,
 *   overrides: { size: { spring: true } },
 *   scheduler,
 * });
 * ball.to({ position: { x: 100 } });
 * scheduler.tick(100);
 * assertEquals(ball.value, { position: { x: 50, y: 0 }, size: "10px" });
 * ```
 */
export function follow<T>(
  initial: T,
  options?: NoInfer<FollowOptions<Interpolated<T>>>,
): Follower<Interpolated<T>>;
export function follow(initial: unknown, options: object = {}): object {
  checkRecord("follow", "options", options);
  const { scheduler } = options as FollowOptions<unknown>;
  const manual = scheduler === "manual" ? createManualScheduler() : undefined;
  const phased = phasedSchedulerOf(
    manual ?? scheduler as Scheduler | undefined,
  );
  const mover = new Mover(initial, options, phased);
  checkMotion("follow", options, OPTIONS, BRANCH_MOTION);
  const { root } = mover;
  const get = (): unknown => root.snapshot;
  const queue = new Queue(phased);
  const values = new Emitter(queue, get);
  const events = new Emitter<[event: string, node: StateNode]>(queue);
  const tracking = new Set<() => void>();

  /** Makes a change, then tells of the new value and of the parts it returns. */
  const announce = (event: string, change: () => StateNode[]): void =>
    queue.hold(() => {
      // With nobody to tell, snapshots wait until they are asked for.
      const before = values.observed && get();
      const nodes = change();
      if (values.observed && get() !== before) values.send(get());
      if (events.observed) nodes.forEach((node) => events.send([event, node]));
    });

  const advance = (): void =>
    announce("end", () => {
      const ended = mover.advance();
      if (!mover.moving) phased.drop(advance);
      return ended;
    });

  const go = (moves: Move[]): void => {
    if (!moves.length) return;
    phased.watch(advance);
    announce("start", () => mover.commit(moves));
  };

  const follower: Follower<unknown> = {
    ...values.observable,
    get,
    get value() {
      return get();
    },
    get target() {
      return root.map((leaf) => leaf.target);
    },
    get velocity() {
      return root.map((leaf) =>
        leafVelocity(leaf) || zerosLike(leaf.value)
      ) as never;
    },
    get moving() {
      return mover.moving;
    },
    to(patch, motion?: Setting) {
      const moves = mover.plan(patch, motion);
      checkMotion("follower.to", motion);
      go(moves);
    },
    stop() {
      mover.halt();
      advance();
    },
    on(event, listener, path: string = "") {
      if (event !== "start" && event !== "end") {
        invalid("listen", "event", '"start" or "end"', event, TypeError);
      }
      checkFunction("listen", "listener", listener);
      const node = root.find(`${path}`) ??
        invalid("listen", "path", "a part of the state", path, TypeError);
      return events.observable.subscribe(([heard, where]) => {
        if (heard === event && where === node) listener();
      });
    },
    settled: () =>
      new Promise((resolve) => {
        if (!mover.moving) return resolve();
        const stop = follower.on("end", () => {
          stop();
          resolve();
        });
      }),
    track(source) {
      checkFunction("track", "source.subscribe", source?.subscribe);
      const tweens = new Map<StateNode, LeafTween | undefined>();
      const handle = source.subscribe((patch) => {
        const moves = mover.plan(patch);
        for (const { leaf, tween } of moves) tweens.set(leaf, tween);
        go(moves);
      });
      const subscription = createSubscription(() => {
        tracking.delete(subscription);
        if (typeof handle === "function") handle();
        else handle.unsubscribe();
        for (const tween of tweens.values()) tween?.cancel();
        advance();
      });
      tracking.add(subscription);
      return subscription;
    },
    [Symbol.dispose]() {
      mover.halt();
      for (const unsubscribe of tracking) unsubscribe();
      advance();
    },
  };
  return Object.assign(follower, manual && { update: manual.tick });
}
