import type { DisposeKey } from "@lissom/timeline";

/**
 * Hears the values of an observable, and its end.
 *
 * @internal
 */
export interface Observer<T> {
  /** Takes each value. */
  next?(value: T): void;
  /** Hears that it has failed. Nothing follows. */
  error?(error: unknown): void;
  /** Hears that it has ended. Nothing follows. */
  complete?(): void;
}

/** Ends a subscription: call it, call its `unsubscribe`, or hold it by `using`. */
export interface Subscription extends Record<DisposeKey, () => void> {
  /** Ends the subscription. */
  (): void;
  /** The same, by the name that RxJS knows. */
  unsubscribe(): void;
}

/** Values over time, for `subscribe`, `for await` and RxJS's `from()`. */
export interface Observable<T> extends AsyncIterable<T> {
  /** Starts listening. It can be passed on unbound. */
  readonly subscribe: (
    observer: ((value: T) => void) | Observer<T>,
  ) => Subscription;
}

/**
 * An observable with a present value, which each new subscriber gets at once.
 * It is a Svelte store, and fits React's `useSyncExternalStore`.
 */
export interface ObservableValue<T> extends Observable<T> {
  /** The present value: the same object until it changes. Works unbound. */
  readonly get: () => T;
}

/**
 * A source of values: one of Lissom's, an RxJS observable or a Svelte store.
 *
 * @internal
 */
export interface Subscribable<T> {
  /** Starts calling `listener`, and returns the way to stop. */
  subscribe(
    listener: (value: T) => void,
  ): (() => void) | { unsubscribe(): void };
}
