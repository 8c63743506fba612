import {
  checkFunction,
  checkOptions,
  invalid,
} from "@lissom/scheduler/internal";
import { Emitter, Queue } from "./_emitter.ts";
import { checkRecord } from "./_check.ts";
import { deepEqual } from "./_equal.ts";
import { createObservable } from "./_observable.ts";
import { persist } from "./_store/persist.ts";
import { checkKey, keysOf, type Tree } from "./_shape.ts";
import type { ObservableValue } from "./observable_types.ts";
import type { PersistOptions } from "./persist_types.ts";

/** Options of {@linkcode createStore}. */
export interface StoreOptions<State> {
  /**
   * Keeps fields in Web Storage, and starts from what is there. Text is the
   * namespace under which to keep them all.
   */
  persist?: PersistOptions<State> | string | undefined;
  /** Takes what listeners throw. Without it, that is rethrown after them all. */
  onError?: ((error: unknown) => void) | undefined;
}

/** Named fields that tell of their changes. Its functions work unbound. */
export interface Store<State> extends ObservableValue<Readonly<State>> {
  /** Gives some fields new values, with one emission if any differs in content. */
  set(fields: Partial<State>): void;
  /** Sets the fields that an async function gives, once it has. */
  apply(
    change: (state: Readonly<State>) => PromiseLike<Partial<State> | void>,
  ): Promise<void>;
  /** Sets the fields that a function makes of the present state. */
  apply(change: (state: Readonly<State>) => Partial<State> | undefined): void;
  /** The value of one field, emitted only when its content changes. */
  observe<Key extends keyof State>(key: Key): ObservableValue<State[Key]>;
  /** An object of some fields, emitted only when the content of one changes. */
  observe<Key extends keyof State>(
    ...keys: [Key, Key, ...Key[]]
  ): ObservableValue<Readonly<Pick<State, Key>>>;
}

/**
 * Makes a store with the fields of `initial`. Values are replaced, never
 * altered in place.
 *
 * @example
 * ```ts
 * import { createStore } from "@lissom/state";
 * import { assertEquals } from "@std/assert";
 *
 * const store = createStore({ volume: 5, muted: false });
 * const heard: number[] = [];
 * store.observe("volume").subscribe((volume) => heard.push(volume));
 * store.set({ muted: true });
 * store.apply(({ volume }) => ({ volume: volume + 1 }));
 * assertEquals(heard, [5, 6]);
 * ```
 */
export function createStore<State extends object>(
  initial: State,
  options?: NoInfer<StoreOptions<State>>,
): Store<State>;
export function createStore(
  initial: Tree,
  options: StoreOptions<Tree> = {},
): object {
  checkRecord("create store", "initial", initial);
  checkRecord("create store", "options", options);
  checkOptions("createStore", options, { persist: 1, onError: 1 }, {
    name: "persist",
    storage: "persist: { namespace, storage }",
  });
  const { onError } = options;
  if (onError !== undefined) checkFunction("create store", "onError", onError);
  const defaults = pick(initial, keysOf(initial));
  const storage = options.persist === undefined
    ? undefined
    : persist(defaults, options.persist);
  let state = { ...defaults, ...storage?.loaded };
  // Svelte's `$store.x = 1` alters the state that it was given, and then sets it.
  const held = { ...state };
  const get = (): Tree => state;
  const queue = new Queue({ onError });
  const emitter = new Emitter(queue, get);
  if (storage) emitter.observable.subscribe(storage.save);

  const set = (fields: Tree): void => {
    checkRecord("set", "fields", fields);
    // A field with the same content keeps its old value, so that from here on
    // identity tells whether it has changed.
    const changed = Object.keys(fields).filter((key) => {
      checkKey("set", "", defaults, key);
      return !deepEqual(held[key], fields[key]);
    });
    if (!changed.length) return;
    Object.assign(held, pick(fields, changed));
    state = { ...held };
    emitter.send(state);
  };

  const store = { ...emitter.observable, get };
  return {
    ...store,
    set,
    apply(change: (state: Tree) => unknown): Promise<void> | void {
      checkFunction("apply", "change", change);
      const finish = (fields: unknown = state): void => set(fields as Tree);
      const result = change(state) as PromiseLike<unknown> | undefined;
      return typeof result?.then === "function"
        ? Promise.resolve(result).then(finish)
        : finish(result);
    },
    observe(...keys: string[]): ObservableValue<unknown> {
      if (!keys.length) invalid("observe", "keys", "one or more", 0, TypeError);
      for (const key of keys) checkKey("observe", "", defaults, key);
      return select(store, keys);
    },
  };
}

function pick(fields: Tree, keys: string[]): Tree {
  return Object.fromEntries(keys.map((key) => [key, fields[key]]));
}

function select(
  store: ObservableValue<Tree>,
  keys: string[],
): ObservableValue<unknown> {
  const differ = (a: Tree | undefined, b: Tree): boolean =>
    !a || keys.some((key) => !Object.is(a[key], b[key]));
  let picked: Tree | undefined;
  const read = (state: Tree): unknown => {
    if (keys.length === 1) return state[keys[0]!];
    if (differ(picked, state)) picked = pick(state, keys);
    return picked;
  };
  const observable = createObservable((sink) => {
    let last: Tree | undefined;
    sink.teardown = store.subscribe((state) => {
      if (!differ(last, state)) return;
      last = pick(state, keys);
      sink.next(read(last));
    });
  });
  return { ...observable, get: () => read(store.get()) };
}
