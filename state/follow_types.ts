import type { Scheduler, Time } from "@lissom/scheduler";
import type { DisposeKey, Numbers } from "@lissom/timeline";
import type {
  BranchMotion,
  Motion,
  Snapshot,
  StatePatch,
  StatePath,
} from "./motion_types.ts";
import type {
  ObservableValue,
  Subscribable,
  Subscription,
} from "./observable_types.ts";

/** Options of `follow`. */
export interface FollowOptions<T> extends BranchMotion<T> {
  /** What moves it. With `"manual"`, the caller does, by `update(delta)`. */
  scheduler?: Scheduler | "manual" | undefined;
}

/**
 * State that moves to wherever it is sent. It emits once a frame while it
 * changes. `using` stops it, and ends its tracking.
 */
export interface Follower<T>
  extends ObservableValue<Snapshot<T>>, Record<DisposeKey, () => void> {
  /** Where it is: a snapshot, in which unchanged branches keep their identity. */
  readonly value: Snapshot<T>;
  /** Where it is going. */
  readonly target: Snapshot<T>;
  /** How fast each number changes, in units a second. Other leaves read 0. */
  readonly velocity: Numbers<T>;
  /** Whether it has started and not yet ended. */
  readonly moving: boolean;
  /**
   * Sends the parts that are named somewhere new, by their own settings with
   * `motion` laid over them. With `false` they jump.
   */
  to(patch: StatePatch<T>, motion?: Motion | false): void;
  /** Stops where it is. */
  stop(): void;
  /** Listens for the state, or the part at `path`, to set off or come to rest. */
  on(
    event: "start" | "end",
    listener: () => void,
    path?: StatePath<T>,
  ): Subscription;
  /** Resolves when it is next at rest. */
  settled(): Promise<void>;
  /** Goes to each value of a source. Unsubscribing stops what that set moving. */
  track(source: Subscribable<StatePatch<T>>): Subscription;
}

/** A follower that the caller moves. */
export interface ManualFollower<T> extends Follower<T> {
  /** Moves on by `delta`, 1/60 s by default. True if it needs another frame. */
  update(delta?: Time): boolean;
}
