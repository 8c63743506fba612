import { assertEquals } from "@std/assert";
import { createScheduler, observe, resumeFrom } from "@lissom/lissom";
import { from } from "rxjs";

/** Stands in for a map, which draws when it likes and says so by an event. */
function createHost() {
  const listeners = new Set<() => void>();
  let time = 0;
  const scheduler = createScheduler((frame) => {
    listeners.add(frame);
    return () => listeners.delete(frame);
  }, { now: () => time });
  const render = (after: number) => {
    time += after;
    for (const listener of listeners) listener();
  };
  return { scheduler, render, listeners };
}

/** Fades from 0 to 100 in a second, or from `current` in what is left of it. */
function fade(host: ReturnType<typeof createHost> | undefined, current = 0) {
  const log: unknown[] = [];
  const values = observe(() => {
    const playback = resumeFrom(current, {
      from: 0,
      to: 100,
      duration: "1s",
      scheduler: host?.scheduler,
    });
    return host ? playback : playback.finish();
  });
  const subscription = from(values).subscribe({
    next: (value) => log.push(value),
    complete: () => log.push("complete"),
  });
  return { log, subscription };
}

Deno.test("the start comes at once, a value with each render, then exactly the end", () => {
  const host = createHost();
  const { log } = fade(host);
  assertEquals(log, [0]);
  for (const gap of [250, 500, 333, 100]) host.render(gap);
  assertEquals(log, [0, 25, 75, 100, "complete"]);
  assertEquals(host.listeners.size, 0);
});

Deno.test("with no host, there is only the end", () => {
  assertEquals(fade(undefined).log, [100, "complete"]);
});

Deno.test("a fade resumes from a midway value, in a proportionate time", () => {
  const host = createHost();
  const first = fade(host);
  host.render(750);
  first.subscription.unsubscribe();
  assertEquals(host.listeners.size, 0);

  const { log } = fade(host, first.log.at(-1) as number);
  host.render(125);
  host.render(125);
  assertEquals(log, [75, 87.5, 100, "complete"]);
});
