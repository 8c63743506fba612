import type { Interpolated } from "@lissom/interpolate";
import type { Scheduler } from "@lissom/scheduler";
import { checkFunction, type OptionNames } from "@lissom/scheduler/internal";
import type { DisposeKey } from "@lissom/timeline";
import { Emitter, Queue } from "./_emitter.ts";
import { checkRecord } from "./_check.ts";
import { refineChecked } from "./_motion.ts";
import { BRANCH_MOTION, checkMotion } from "./_options.ts";
import { PresenceList } from "./_follow/presence_list.ts";
import { phasedSchedulerOf } from "./_phased_scheduler.ts";
import type { KeyedSet } from "./keyed_set.ts";
import type {
  BranchMotion,
  Motion,
  Snapshot,
  StatePatch,
} from "./motion_types.ts";
import type { ObservableValue } from "./observable_types.ts";

/** How the elements of a set come, move and go. */
export interface FollowSetOptions<Item, State>
  extends BranchMotion<NoInfer<Interpolated<State>>> {
  /** The state of an element while it is in the set, at that index. */
  target: (element: Item, index: number) => State;
  /** Where a new element comes from, as far as that differs from its target. */
  enter?: PerElement<Item, NoInfer<Interpolated<State>>> | undefined;
  /** Where a removed element goes. Without it, it is gone at once. */
  exit?: PerElement<Item, NoInfer<Interpolated<State>>> | undefined;
  /** Whether the elements that are there at first enter too. False by default. */
  appear?: boolean | undefined;
  /** Picks the motion of one move, to stagger a list or to hurry its exits. */
  motionFor?:
    | ((
      move: "enter" | "update" | "exit",
      element: Item,
      index: number,
    ) => Motion | false | undefined)
    | undefined;
  /** What moves them. The default scheduler by default. */
  scheduler?: Scheduler | undefined;
}

/**
 * Parts of an element's state, or a function that gives them.
 *
 * @internal
 */
export type PerElement<Item, State> =
  | StatePatch<State>
  | ((element: Item, index: number) => StatePatch<State>);

/** An element that is to be drawn. */
export interface Presence<Item, Id, State> {
  /** Its id. */
  readonly id: Id;
  /** The element, as the set last had it. */
  readonly element: Item;
  /** Whether it is on its way in, in, or on its way out. */
  readonly phase: "entering" | "present" | "exiting";
  /** Its animated state. */
  readonly value: Snapshot<State>;
}

/** The elements to draw, in order. `using` stops it. */
export interface SetFollower<Item, Id, State>
  extends
    ObservableValue<readonly Presence<Item, Id, State>[]>,
    Record<DisposeKey, () => void> {
  /** Stops following the set, and leaves everything where it is. */
  stop(): void;
}

const OPTIONS: OptionNames<FollowSetOptions<unknown, unknown>> =
  /* @__PURE__ */ Object.assign(
    {
      target: 1,
      enter: 1,
      exit: 1,
      appear: 1,
      motionFor: 1,
      scheduler: 1,
    } as const,
    BRANCH_MOTION,
  );

/**
 * Animates a keyed set's elements in, about and out. A removed element stays in
 * the list until its exit ends, and turns round if it comes back before that.
 *
 * @example
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { createKeyedSet, followSet } from "@lissom/state";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const names = createKeyedSet((name: string) => name);
 * names.put("north");
 * const rows = followSet(names, {
 *   target: (_name, index) => ({ y: index * 40, opacity: 1 }),
 *   enter: { opacity: 0 },
 *   exit: { opacity: 0 },
 *   duration: 200,
 *   scheduler,
 * });
 * names.remove("north");
 * scheduler.tick(100);
 * assertEquals(rows.get()[0]?.value, { y: 0, opacity: 0.5 });
 * scheduler.tick(100);
 * assertEquals(rows.get(), []);
 * ```
 */
export function followSet<Item, Id, State>(
  set: KeyedSet<Item, Id>,
  options: FollowSetOptions<Item, State>,
): SetFollower<Item, Id, Interpolated<State>> {
  checkFunction("follow a set", "set.idOf", set?.idOf);
  checkRecord("follow a set", "options", options);
  checkFunction("follow a set", "target", options.target);
  if (options.motionFor !== undefined) {
    checkFunction("follow a set", "motionFor", options.motionFor);
  }
  // The set may be empty, and a bad motion must not wait for its first element.
  refineChecked({}, options);
  checkMotion("followSet", options, OPTIONS, BRANCH_MOTION);

  const phased = phasedSchedulerOf(options.scheduler);
  const presences = new PresenceList(set.idOf, { ...options } as never, phased);
  let list: readonly Presence<Item, Id, never>[] = [];
  const get = (): typeof list => list;
  const emitter = new Emitter(new Queue(phased), get);

  const advance = (): void => {
    const next = presences.advance();
    if (!presences.moving) phased.drop(advance);
    const same = next.length === list.length &&
      next.every((item, index) => item === list[index]);
    if (same) return;
    list = next;
    emitter.send(list);
  };

  let entering = !!options.appear;
  const unsubscribe = set.elements.subscribe((elements) => {
    presences.update(elements, entering);
    phased.watch(advance);
    advance();
  });
  entering = true;

  const stop = (): void => {
    unsubscribe();
    presences.halt();
    phased.drop(advance);
  };
  return { ...emitter.observable, get, stop, [Symbol.dispose]: stop };
}
