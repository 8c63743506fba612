import { invalid } from "@lissom/scheduler/internal";
import { iterate } from "./_iterate.ts";
import type { Observable, Observer, Subscription } from "./observable_types.ts";

/** One subscriber, as its source sees it. Once closed, it hears nothing. */
export interface Sink<T> extends Required<Observer<T>> {
  /** What the source must undo when the subscription ends, for any reason. */
  teardown?: () => void;
}

/** Dresses a function as a subscription. It runs once at most. */
export function createSubscription(end: () => void): Subscription {
  let open = true;
  const unsubscribe = (): void => {
    if (!open) return;
    open = false;
    end();
  };
  unsubscribe.unsubscribe = unsubscribe;
  return Object.assign(unsubscribe, { [Symbol.dispose]: unsubscribe });
}

function subscribeTo<T>(
  connect: (sink: Sink<T>) => void,
  given: Observer<T> | ((value: T) => void),
): Subscription {
  if (Object(given) !== given) {
    const requirement = "a function or an object";
    invalid("subscribe", "observer", requirement, given, TypeError);
  }
  let observer: Observer<T> = typeof given === "function"
    ? { next: given }
    : given;
  const subscription = createSubscription(() => {
    observer = {};
    sink.teardown?.();
  });
  const close = (): Observer<T> => {
    const last = observer;
    subscription();
    return last;
  };
  const sink: Sink<T> = {
    next: (value) => observer.next?.(value),
    error: (error) => close().error?.(error),
    complete: () => close().complete?.(),
  };
  try {
    connect(sink);
  } catch (error) {
    // The caller gets no subscription, and so could never end it.
    subscription();
    throw error;
  }
  return subscription;
}

/** Makes an observable, which calls `connect` for each subscriber. */
export function createObservable<T>(
  connect: (sink: Sink<T>) => void,
): Observable<T> {
  const interop = (): Observable<T> => observable;
  // Under a computed key, it would be given its name anew for each observable.
  const toIterator = (): AsyncIterator<T> => iterate(observable);
  const observable = {
    subscribe: (observer) => subscribeTo(connect, observer),
    [Symbol.asyncIterator]: toIterator,
    // Libraries look under the symbol if a polyfill had defined it when they
    // loaded, and else under this name.
    "@@observable": interop,
    [(Symbol as { observable?: symbol }).observable ?? "@@observable"]: interop,
  } as Observable<T>;
  return observable;
}
