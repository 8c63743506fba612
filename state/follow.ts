import type { Interpolated } from "@lissom/interpolate";
import { createManualScheduler, type Scheduler } from "@lissom/scheduler";
import { checkFunction, invalid } from "@lissom/scheduler/internal";
import { Channel, Queue } from "./_channel.ts";
import { checkRecord } from "./_check.ts";
import type { Leg } from "./_leg.ts";
import type { Setting } from "./_motion.ts";
import { type Move, Mover } from "./_mover.ts";
import { createSubscription } from "./_observable.ts";
import type { Part } from "./_part.ts";
import { zerosLike } from "./_shape.ts";
import { stageOf } from "./_stage.ts";
import type {
  Follower,
  FollowOptions,
  ManualFollower,
} from "./follow_types.ts";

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
  const stage = stageOf(manual ?? scheduler as Scheduler | undefined);
  const mover = new Mover(initial, options, stage);
  const { root } = mover;
  const get = (): unknown => root.snapshot;
  const queue = new Queue(stage);
  const values = new Channel(queue, get);
  const events = new Channel<[event: string, part: Part]>(queue);
  const tracking = new Set<() => void>();

  /** Makes a change, then tells of the new value and of the parts it returns. */
  const announce = (event: string, change: () => Part[]): void =>
    queue.hold(() => {
      // With nobody to tell, snapshots wait until they are asked for.
      const before = values.observed && get();
      const parts = change();
      if (values.observed && get() !== before) values.send(get());
      if (events.observed) parts.forEach((part) => events.send([event, part]));
    });

  const advance = (): void =>
    announce("end", () => {
      const ended = mover.advance();
      if (!mover.moving) stage.drop(advance);
      return ended;
    });

  const go = (moves: Move[]): void => {
    if (!moves.length) return;
    stage.watch(advance);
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
      return root.map(({ leg, value }) =>
        leg?.velocity || zerosLike(value)
      ) as never;
    },
    get moving() {
      return mover.moving;
    },
    to: (patch, motion?: Setting) => go(mover.plan(patch, motion)),
    stop() {
      mover.halt();
      advance();
    },
    on(event, listener, path: string = "") {
      if (event !== "start" && event !== "end") {
        invalid("listen", "event", '"start" or "end"', event, TypeError);
      }
      checkFunction("listen", "listener", listener);
      const part = root.find(`${path}`) ??
        invalid("listen", "path", "a part of the state", path, TypeError);
      return events.observable.subscribe(([heard, where]) => {
        if (heard === event && where === part) listener();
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
      const legs = new Map<Part, Leg | undefined>();
      const handle = source.subscribe((patch) => {
        const moves = mover.plan(patch);
        for (const { leaf, leg } of moves) legs.set(leaf, leg);
        go(moves);
      });
      const subscription = createSubscription(() => {
        tracking.delete(subscription);
        if (typeof handle === "function") handle();
        else handle.unsubscribe();
        for (const leg of legs.values()) leg?.playback.cancel();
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
