import type { Scheduler } from "@lissom/scheduler";
import { Mover } from "./mover.ts";
import { checkMotion } from "../_options.ts";
import { conform } from "../_shape.ts";
import type { FollowSetOptions, Presence } from "../follow_set.ts";

type Shown<Item, Id> = Presence<Item, Id, never>;

interface Entry<Item, Id> {
  readonly mover: Mover;
  readonly index: number;
  shown: Shown<Item, Id>;
}

/** The elements of a set and those that are leaving it, each with its state. */
export class PresenceList<Item, Id> {
  readonly #idOf: (element: Item) => Id;
  readonly #options: FollowSetOptions<Item, unknown>;
  readonly #scheduler: Scheduler;
  #entries = new Map<Id, Entry<Item, Id>>();

  constructor(
    idOf: (element: Item) => Id,
    options: FollowSetOptions<Item, unknown>,
    scheduler: Scheduler,
  ) {
    this.#idOf = idOf;
    this.#options = options;
    this.#scheduler = scheduler;
  }

  get moving(): boolean {
    return [...this.#entries.values()].some(({ mover }) => mover.moving);
  }

  /** Heads for a new list. If anything about it is refused, nothing changes. */
  update(elements: readonly Item[], entering: boolean): void {
    const commits: (() => void)[] = [];
    const staying = new Map(elements.map((element, index) => {
      const id = this.#idOf(element);
      return [id, this.#planStay(id, element, index, entering, commits)];
    }));

    // One that leaves keeps its place, behind the last before it that stays.
    const first: Entry<Item, Id>[] = [];
    const behind = new Map<Id, Entry<Item, Id>[]>();
    let group = first;
    for (const [id, entry] of this.#entries) {
      if (staying.has(id)) {
        group = [];
        behind.set(id, group);
      } else group.push(this.#planExit(entry, commits));
    }

    for (const commit of commits) commit();
    const rest = [...staying].flatMap((
      [id, entry],
    ) => [entry, ...behind.get(id) ?? []]);
    this.#entries = new Map(
      [...first, ...rest].map((entry) => [entry.shown.id, entry]),
    );
  }

  /** Takes in a frame, and lists what is to be drawn. */
  advance(): Shown<Item, Id>[] {
    for (const [id, entry] of this.#entries) {
      const { mover, shown } = entry;
      mover.advance();
      const value = mover.root.snapshot as never;
      const phase = mover.moving ? shown.phase : "present";
      if (shown.phase === "exiting" && !mover.moving) this.#entries.delete(id);
      else if (value !== shown.value || phase !== shown.phase) {
        entry.shown = { ...shown, value, phase };
      }
    }
    return Array.from(this.#entries.values(), ({ shown }) => shown);
  }

  halt(): void {
    for (const { mover } of this.#entries.values()) mover.halt();
  }

  #planStay(
    id: Id,
    element: Item,
    index: number,
    entering: boolean,
    commits: (() => void)[],
  ): Entry<Item, Id> {
    const { target, enter, motionFor } = this.#options;
    const old = this.#entries.get(id);
    const isIn = !!old && old.shown.phase !== "exiting";
    if (isIn && old.shown.element === element && old.index === index) {
      return old;
    }

    const to = target(element, index);
    const from = old || !entering ? undefined : resolve(enter, element, index);
    const mover = old?.mover ?? new Mover(
      conform("follow", "", to, from, true),
      this.#options,
      this.#scheduler,
    );
    const motion = motionFor?.(isIn ? "update" : "enter", element, index);
    const moves = mover.plan(to, motion);
    checkMotion("followSet", motion);
    commits.push(() => mover.commit(moves));

    const phase = isIn ? old.shown.phase : "entering";
    const value = mover.root.snapshot as never;
    return { mover, index, shown: { id, element, phase, value } };
  }

  #planExit(entry: Entry<Item, Id>, commits: (() => void)[]): Entry<Item, Id> {
    const { mover, index, shown } = entry;
    if (shown.phase === "exiting") return entry;
    const { exit, motionFor } = this.#options;
    const to = resolve(exit, shown.element, index);
    const motion = motionFor?.("exit", shown.element, index);
    const moves = mover.plan(to, motion);
    checkMotion("followSet", motion);
    commits.push(() =>
      to === undefined || motion === false ? mover.halt() : mover.commit(moves)
    );
    return { mover, index, shown: { ...shown, phase: "exiting" } };
  }
}

function resolve(setting: unknown, element: unknown, index: number): unknown {
  return typeof setting === "function" ? setting(element, index) : setting;
}
