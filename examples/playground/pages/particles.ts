/** 100,000 particles in one buffer tween. */
import { createManualScheduler, defaultScheduler } from "@lissom/scheduler";
import { tweenBuffer } from "@lissom/timeline";
import { createChoice } from "../ui/choice.ts";
import { createCode } from "../ui/code.ts";
import { find } from "../ui/elements.ts";
import { createTransport } from "../ui/transport.ts";
import {
  COUNT,
  type FormationName,
  FORMATIONS,
  placesOf,
} from "./particles_formations.ts";
import { createMeter } from "./particles_meter.ts";
import { createPainter } from "./particles_painter.ts";

const names = Object.keys(FORMATIONS) as FormationName[];
const points = placesOf("Galaxy").slice();
const delay = Float32Array.from(
  { length: COUNT },
  (_, i) => i / COUNT * 1000 + Math.random() * 400,
);
const draw = createPainter(find<HTMLCanvasElement>("#canvas"), points);
const record = createMeter();

// Ticking by hand lets the engine's share of a frame be timed apart.
const scheduler = createManualScheduler();
let shown: FormationName = "Galaxy";
let restUntil = 400;
let stop: (() => void) | undefined;

function flyTo(name: FormationName): void {
  choice.show(shown = name);
  const flight = tweenBuffer(points, placesOf(name), {
    stride: 2,
    duration: 1600,
    ease: "cubicInOut",
    delay,
    scheduler,
  });
  // While paused, a choice shows at once.
  if (!stop) flight.finish();
  restUntil = scheduler.now() + (stop ? flight.duration + 900 : 0);
  draw();
}

function runFrame(_now: number, delta: number): void {
  const moving = scheduler.active;
  const start = performance.now();
  // A hidden tab's long gap is no frame.
  const wasHidden = delta > 1000;
  scheduler.tick(wasHidden ? 0 : delta);
  const ticked = performance.now();
  if (moving && !wasHidden) {
    draw();
    record({
      frame: delta,
      engine: ticked - start,
      drawing: performance.now() - ticked,
    });
  } else if (scheduler.now() >= restUntil) {
    flyTo(names[(names.indexOf(shown) + 1) % names.length]!);
  }
}

const choice = createChoice("formation", names, flyTo);
createTransport({
  play: () => stop ??= defaultScheduler().onFrame(runFrame),
  pause() {
    stop?.();
    stop = undefined;
  },
});

createCode("code", "Lissom")(`tweenBuffer(points, places, {
  stride: 2,
  duration: 1600,
  ease: "cubicInOut",
  delay: (index) => index / 100,
});`);
