/** The measurements, which run beside the library in its process or page. */
import { realNow } from "./clock.ts";
import type { Job, Library, Samples, Scene, Step } from "./types.ts";

/** How often something is repeated: `most` times, if there is time for it. */
interface Limits {
  least: number;
  most: number;
  ms: number;
}

/** The ms in a frame. */
const DELTA = 16;

const WARM_UP: Limits = { least: 1, most: 200, ms: 150 };
const FRAMES: Limits = { least: 3, most: 300, ms: 200 };
const GARBAGE: Limits = { least: 3, most: 100, ms: 120 };
const CREATIONS: Limits = { least: 1, most: 60, ms: 1500 };

/** A sample under this many ms is too near to a browser timer's resolution. */
const SHORTEST = 0.2;

const host = globalThis as unknown as {
  gc(): void;
  process?: { memoryUsage(): { heapUsed: number; external: number } };
  performance: { memory: { usedJSHeapSize: number } };
};

/** The bytes in use, typed arrays included. */
function usedBytes(): number {
  const usage = host.process?.memoryUsage();
  return usage
    ? usage.heapUsed + usage.external
    : host.performance.memory.usedJSHeapSize;
}

function retainedBytes(): number {
  // The first collection only schedules the release of array buffers.
  host.gc();
  host.gc();
  return usedBytes();
}

async function sample(
  { least, most, ms }: Limits,
  take: () => number | Promise<number>,
  hasRoom = (): boolean => true,
): Promise<number[]> {
  const samples: number[] = [];
  const end = realNow() + ms;
  while (
    samples.length < least ||
    (samples.length < most && realNow() < end && hasRoom())
  ) {
    samples.push(await take());
  }
  return samples;
}

function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

function timeFrames(step: () => void, count: number): number {
  const start = realNow();
  for (let i = 0; i < count; i++) step();
  return (realNow() - start) / count;
}

function bytesAllocatedBy(action: () => void): number {
  const before = usedBytes();
  action();
  return usedBytes() - before;
}

/** A frame that leaves the heap smaller had a collection in it. */
async function measureGarbage(frame: () => void): Promise<Samples> {
  const idle = await sample(GARBAGE, () => bytesAllocatedBy(() => {}));
  const overhead = Math.min(...idle.filter((bytes) => bytes >= 0));
  const changes = await sample(GARBAGE, () => bytesAllocatedBy(frame));
  const grown = changes.filter((bytes) => bytes >= 0);
  return {
    garbage: grown.map((bytes) => Math.max(bytes - overhead, 0)),
    // In a few frames, even a wasteful library may escape a collection.
    collections: changes.length < 20
      ? []
      : [100 * (1 - grown.length / changes.length)],
  };
}

/** Starts a scene and takes it through its first frame. */
async function begin(scene: Scene, library: Required<Library>): Promise<Step> {
  const step = scene.start(library);
  // Work that a library leaves to a microtask belongs to its creation.
  await undefined;
  step(DELTA);
  return step;
}

/**
 * A job that measures `frame` in ms. With `memory`, also `heap` in bytes per
 * item, `garbage` in bytes per frame and `collections` per 100 frames.
 */
export function frames(
  needs: keyof Library,
  createScene: (count: number) => Scene,
  count: number,
  { memory = false } = {},
): Job {
  async function run(library: Required<Library>): Promise<Samples> {
    const scene = createScene(count);
    const { skip = 0, batch = 1, frames = Infinity } = scene;
    // A runtime that has just started is still letting go of memory.
    if (memory) await pause(100);
    const before = memory ? retainedBytes() : 0;
    const step = await begin(scene, library);
    const heap = memory ? [(retainedBytes() - before) / count] : [];
    if (skip) step(skip);

    let done = 1;
    const frame = (): void => {
      done++;
      step(DELTA);
    };
    let size = 1;
    await sample(WARM_UP, () => {
      const ms = timeFrames(frame, size);
      // It never shrinks, or one slow sample would leave the rest too short to time.
      size = Math.max(size, Math.min(Math.ceil(SHORTEST / ms), batch));
      return ms;
    }, () => done < frames / 2);
    // Frames this short are over before the optimiser's thread has finished.
    if (size > 1) await pause(50);
    const times = await sample(
      FRAMES,
      () => timeFrames(frame, size),
      () => done < frames,
    );
    const garbage = memory ? await measureGarbage(frame) : {};
    scene.check(skip + done * DELTA);
    return { frame: times, heap, ...garbage };
  }
  return { needs, run };
}

/**
 * A job that measures the ms until the first frame is done: `first` the first
 * time in a process, and `creation` over the later half of the times.
 */
export function creation(
  needs: keyof Library,
  createScene: (count: number) => Scene,
  count: number,
): Job {
  async function run(library: Required<Library>): Promise<Samples> {
    const times = await sample(CREATIONS, async () => {
      const scene = createScene(count);
      const start = realNow();
      const step = await begin(scene, library);
      const ms = realNow() - start;
      scene.check(DELTA);
      // Past the end, and a frame more, so that the library lets go of them.
      step(100_000_000);
      step(DELTA);
      await pause(0);
      return ms;
    });
    // The early times are mostly compilation, for every library.
    return {
      first: times.slice(0, 1),
      creation: times.slice(times.length >> 1),
    };
  }
  return { needs, run };
}
