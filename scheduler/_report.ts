import type { SchedulerOptions } from "./types.ts";

/** Hands the errors of a frame to the scheduler's `onError`, or throws them. */
export function report(scheduler: SchedulerOptions, errors: unknown[]): void {
  if (scheduler.onError) errors.forEach((error) => scheduler.onError!(error));
  else if (errors.length) {
    throw errors.length > 1 ? new AggregateError(errors) : errors[0];
  }
}
