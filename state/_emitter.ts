/** Delivery in order, whatever listeners do in the middle of it. */
import type { Scheduler, SchedulerOptions } from "@lissom/scheduler";
import { report } from "@lissom/scheduler/internal";
import { createObservable, type Sink } from "./_observable.ts";
import type { Observable } from "./observable_types.ts";

/** The deliveries of one source, which may have several emitters. */
export class Queue {
  readonly #owner: SchedulerOptions;
  #waiting: (() => void)[] | undefined;

  /** What listeners throw goes to the owner's `onError`, or is rethrown. */
  constructor(owner: SchedulerOptions = {}) {
    this.#owner = owner;
  }

  /** Runs `action` now. What it posts is delivered after it, and in turn. */
  hold(action: () => void): void {
    if (this.#waiting) return action();
    const errors: unknown[] = [];
    this.#waiting = [action];
    // The loop also reaches what is posted while it runs.
    for (const job of this.#waiting) {
      try {
        job();
      } catch (error) {
        errors.push(error);
      }
    }
    this.#waiting = undefined;
    if (errors.length) report(this.#owner as Scheduler, errors);
  }

  post(job: () => void): void {
    if (this.#waiting) this.#waiting.push(job);
    else this.hold(job);
  }
}

/** An observable, and the sending end of it. */
export class Emitter<T> {
  readonly observable: Observable<T>;
  readonly #queue: Queue;
  readonly #sinks = new Set<Sink<T>>();

  /** With `read`, each new subscriber gets the present value at once. */
  constructor(queue: Queue, read?: () => T) {
    this.#queue = queue;
    this.observable = createObservable((sink) => {
      this.#sinks.add(sink);
      sink.teardown = () => this.#sinks.delete(sink);
      if (read) queue.hold(() => sink.next(read()));
    });
  }

  get observed(): boolean {
    return this.#sinks.size > 0;
  }

  /** Posts to those who listen now: one who joins later has seen newer state. */
  send(value: T): void {
    this.#queue.hold(() => {
      for (const sink of this.#sinks) this.#queue.post(() => sink.next(value));
    });
  }
}
