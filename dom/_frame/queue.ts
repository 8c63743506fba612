/**
 * The queue of writes. Nothing touches the page as it is rendered: it waits here
 * for a flush, so that every read of a task or a frame comes before every write.
 */
import { measure, type Probe } from "../_css/keywords.ts";
import { overrule } from "../_css/page_motion.ts";

export interface Job {
  queued: boolean;
  /** Whether it decides what the others write, so that it must come before them. */
  readonly first?: boolean;
  /** Whether committing forces layout, so that it must follow all the others. */
  readonly last?: boolean;
  /** Lists what it needs measured before it can commit. */
  probe?(probes: Probe[]): void;
  /** A first job is told how many such the flush has. */
  commit(company?: number): void;
}

let queue: Job[] = [];
let scheduled = false;
let depth = 0;

/** Has a job committed at the next flush, or at the latest in a microtask. */
export function enqueue(job: Job): void {
  if (job.queued) return;
  job.queued = true;
  queue.push(job);
  if (scheduled) return;
  scheduled = true;
  Promise.resolve().then(() => {
    scheduled = false;
    flush();
  });
}

function commitAll(jobs: Job[]): void {
  const firsts = jobs.filter((job) => job.first);
  for (const job of firsts) {
    job.queued = false;
    job.commit(firsts.length);
  }
  const probes: Probe[] = [];
  const waiting: Job[] = [];
  // What is measured may depend on the other writes, such as `display`.
  for (const job of jobs) {
    if (job.first) continue;
    const { length } = probes;
    job.queued = false;
    job.probe?.(probes);
    if (job.last || probes.length > length) waiting.push(job);
    else job.commit();
  }
  measure(probes);
  for (const job of waiting) if (!job.last) job.commit();
  overrule();
  for (const job of waiting) if (job.last) job.commit();
}

/** Commits what is queued, unless writes are being held. */
export function flush(): void {
  while (!depth && queue.length) {
    const jobs = queue;
    queue = [];
    holdWrites(() => commitAll(jobs));
  }
}

/** Runs something during which nothing is flushed. */
export function holdWrites<T>(action: () => T): T {
  depth++;
  try {
    return action();
  } finally {
    depth--;
  }
}
