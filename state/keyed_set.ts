import { checkFunction, invalid } from "@lissom/scheduler/internal";
import { Emitter, Queue } from "./_emitter.ts";
import { deepEqual } from "./_equal.ts";
import type { Observable, ObservableValue } from "./observable_types.ts";

/** What happened to one id. */
export type SetChange<Item, Id> =
  | {
    readonly type: "create" | "delete";
    readonly id: Id;
    readonly element: Item;
  }
  | {
    readonly type: "update";
    readonly id: Id;
    readonly element: Item;
    readonly previous: Item;
  };

/** Elements by id, which tells of every change. Its functions work unbound. */
export interface KeyedSet<Item, Id> {
  /** A change for each id that a call affects. */
  readonly changes: Observable<SetChange<Item, Id>>;
  /** All elements in order, emitted once after each call's changes. */
  readonly elements: ObservableValue<readonly Item[]>;
  /** How many elements it has. */
  readonly size: number;
  /** The id of an element. */
  idOf(element: Item): Id;
  /** The element with an id. */
  get(id: Id): Item | undefined;
  /** Whether it has an element with an id. */
  has(id: Id): boolean;
  /** Adds an element at the end, or replaces the one with its id in place. */
  put(element: Item): void;
  /** Puts several. Of those that share an id, the last counts. */
  putAll(elements: Iterable<Item>): void;
  /** Makes these the only elements, in this order. */
  replaceAll(elements: Iterable<Item>): void;
  /** Removes the elements with these ids, as far as it has them. */
  remove(...ids: Id[]): void;
  /** Removes all elements. */
  clear(): void;
}

/**
 * Makes an empty set of elements with ids. Putting an element that `equals` the
 * one with its id changes nothing. By default they are compared by content.
 *
 * @example
 * ```ts
 * import { createKeyedSet } from "@lissom/state";
 * import { assertEquals } from "@std/assert";
 *
 * const pins = createKeyedSet((pin: { id: number; x: number }) => pin.id);
 * const heard: string[] = [];
 * pins.changes.subscribe(({ type, id }) => heard.push(`${type} ${id}`));
 * pins.putAll([{ id: 1, x: 0 }, { id: 2, x: 0 }]);
 * pins.replaceAll([{ id: 2, x: 5 }]);
 * assertEquals(heard, ["create 1", "create 2", "delete 1", "update 2"]);
 * ```
 */
export function createKeyedSet<Item, Id = string | number>(
  getId: (element: Item) => Id,
  equals: (previous: Item, next: Item) => boolean = deepEqual,
): KeyedSet<Item, Id> {
  checkFunction("create set", "getId", getId);
  checkFunction("create set", "equals", equals);
  let items = new Map<Id, Item>();
  let list: readonly Item[] | undefined;
  const getList = (): readonly Item[] => list ??= [...items.values()];
  const queue = new Queue();
  const changes = new Emitter<SetChange<Item, Id>>(queue);
  const elements = new Emitter(queue, getList);

  const idOf = (element: Item): Id =>
    getId(element) ??
      invalid("put", "the element's id", "defined", getId(element), TypeError);

  const index = (given: Iterable<Item>): Map<Id, Item> => {
    if (typeof given === "string" || !given?.[Symbol.iterator]) {
      invalid("put", "elements", "an iterable object", given, TypeError);
    }
    return new Map(Array.from(given, (element) => [idOf(element), element]));
  };

  const puts = (given: Map<Id, Item>): SetChange<Item, Id>[] =>
    [...given].flatMap(([id, element]): SetChange<Item, Id>[] => {
      if (!items.has(id)) return [{ type: "create", id, element }];
      const previous = items.get(id)!;
      return equals(previous, element)
        ? []
        : [{ type: "update", id, element, previous }];
    });

  const deletes = (ids: Iterable<Id>): SetChange<Item, Id>[] =>
    [...new Set(ids)].filter((id) => items.has(id))
      .map((id) => ({ type: "delete", id, element: items.get(id)! }));

  /** Runs none of the caller's code until the set is whole again. */
  const commit = (made: SetChange<Item, Id>[], order?: Id[]): void => {
    const moved = order && [...items.keys()].some((id, i) => id !== order[i]);
    if (!made.length && !moved) return;
    for (const { type, id, element } of made) {
      if (type === "delete") items.delete(id);
      else items.set(id, element);
    }
    if (order) items = new Map(order.map((id) => [id, items.get(id)!]));
    list = undefined;
    queue.hold(() => {
      for (const change of made) changes.send(change);
      if (elements.observed) elements.send(getList());
    });
  };

  return {
    changes: changes.observable,
    elements: { ...elements.observable, get: getList },
    get size() {
      return items.size;
    },
    idOf,
    get: (id) => items.get(id),
    has: (id) => items.has(id),
    put: (element) => commit(puts(index([element]))),
    putAll: (given) => commit(puts(index(given))),
    replaceAll(given) {
      const next = index(given);
      const gone = [...items.keys()].filter((id) => !next.has(id));
      commit([...deletes(gone), ...puts(next)], [...next.keys()]);
    },
    remove(...ids) {
      // Among ids that are no objects, an object is an element or a list of ids.
      const [sample = {}] = items.keys();
      const stray = ids.find((id) =>
        id && typeof id === "object" && !items.has(id)
      );
      if (stray && typeof sample !== "object") {
        invalid("remove", "each argument", "an id", stray, TypeError);
      }
      commit(deletes(ids));
    },
    clear: () => commit(deletes(items.keys())),
  };
}
