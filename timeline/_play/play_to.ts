import { BEFORE, EPSILON } from "../_time/timing.ts";
import type { Runner } from "./runner.ts";

type Pausable = Runner & { pause(): unknown };

/** For each run that is on its way to a pause, the function that calls that off. */
const goals = new WeakMap<Runner, () => void>();

export function dropGoal(runner: Runner): void {
  goals.get(runner)?.();
}

/** Has a run pause at a time, unless it is first held, turned, sought or ended. */
function setGoal(runner: Pausable, time: number, aim: () => number): void {
  const { heading, epoch } = runner;
  const stops = [
    runner.listen(time, () => runner.pause()),
    runner.listen("change", (why) => {
      const onCourse = runner.status === "playing" &&
        runner.heading === heading && runner.epoch === epoch;
      if (!onCourse) dropGoal(runner);
      // The playhead and the goal may each have moved, and past one another.
      else if (why === "timing") playTo(runner, aim);
    }),
  ];
  goals.set(runner, () => {
    goals.delete(runner);
    stops.forEach((stop) => stop());
  });
  runner.changed("listeners");
}

/** Plays from wherever the playhead is, to the time that `aim` gives. */
export function playTo(runner: Pausable, aim: () => number): void {
  const time = aim();
  const { duration, status, at } = runner;
  // An endless run that was finished rests at the end of its first pass.
  const resting = at === Infinity ? runner.extent : undefined;
  const distance = time - (resting ?? Math.min(Math.max(at, 0), duration));
  const isEnd = time === 0 || time === duration;
  let heading: 1 | -1 = distance > 0 ? 1 : -1;
  dropGoal(runner);
  if (Math.abs(distance) <= EPSILON) {
    if (runner.ended) return;
    if (!isEnd) return void runner.pause();
    // Whoever awaits it is not kept waiting, and nobody hears of a run.
    if (status === "idle") return runner.end("finished", true);
    heading = time === duration ? 1 : -1;
  }
  if (status !== "playing" || runner.heading !== heading) {
    runner.begin(heading, heading > 0 ? resting : undefined);
  }
  if (!isEnd && runner.live) setGoal(runner, time, aim);
}

/** `playTo` where both ends are at time 0: what comes before it is the start. */
export function switchTo(runner: Runner, isOn: boolean): void {
  const wasOn = runner.at >= 0;
  if (isOn) {
    if (!runner.ended || !wasOn) runner.begin(1);
    return;
  }
  if (wasOn) runner.begin(-1, BEFORE);
  runner.end("finished", !wasOn);
}
