import type { Observable } from "./observable_types.ts";

type Step<T> = IteratorResult<T, undefined>;

const DONE = { done: true, value: undefined } as const;

/**
 * Subscribes, and hands out every value in turn. It is no async generator,
 * since one of those cannot be ended while it waits for a value.
 */
export function iterate<T>(source: Observable<T>): AsyncIterableIterator<T> {
  const ready: (() => Step<T> | Promise<never>)[] = [];
  const waiting: ((step: Step<T> | Promise<never>) => void)[] = [];
  let done = false;

  const serve = (): void => {
    while (waiting.length && (ready.length || done)) {
      waiting.shift()!(ready.shift()?.() ?? DONE);
    }
  };
  const complete = (): void => {
    done = true;
    serve();
  };
  const unsubscribe = source.subscribe({
    next(value): void {
      ready.push(() => ({ done: false, value }));
      serve();
    },
    error(error): void {
      ready.push(() => Promise.reject(error));
      complete();
    },
    complete,
  });

  return {
    next: () =>
      new Promise((resolve) => {
        waiting.push(resolve);
        serve();
      }),
    return(): Promise<Step<T>> {
      unsubscribe();
      ready.length = 0;
      complete();
      return Promise.resolve(DONE);
    },
    [Symbol.asyncIterator](): AsyncIterableIterator<T> {
      return this;
    },
  };
}
