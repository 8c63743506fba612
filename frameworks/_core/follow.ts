import type { Scheduler } from "@lissom/scheduler";
import { type BranchMotion, follow, type Follower } from "@lissom/state";

type Motion = BranchMotion<unknown> | false;

export interface ValueFollower {
  follower: Follower<unknown>;
  /** Sends it to a value, by the motion that is given now. */
  send(value: unknown, motion?: Motion): void;
}

/** Makes a follower that, like all else on a page, respects reduced motion. */
export function followValue(
  initial: unknown,
  first: Motion | undefined,
  scheduler: Scheduler | undefined,
): ValueFollower {
  const { mix, overrides } = first || {};
  const follower: Follower<unknown> = follow(initial, {
    reducedMotion: "user",
    ...overrides ? first : { mix },
    scheduler,
  });
  return {
    follower,
    send(value, motion = {}) {
      const { mix: _, overrides: __, ...own } = motion || {};
      // The motion of a single move would be laid over the overrides too.
      follower.to(value as never, motion && (overrides ? {} : own));
    },
  };
}
