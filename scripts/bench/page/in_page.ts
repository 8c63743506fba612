/** Plays a scene in its page. Each `console.timeStamp` reports the metrics. */
import type { Scene } from "./scene.ts";

export type Mark = "before" | "start" | "frame" | "total";

const mark = (name: Mark): void => console.timeStamp(name);

/** Runs the actions in one task, with all microtasks done between them. */
function inOneTask(...actions: (() => void)[]): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    for (const action of actions) port1.addEventListener("message", action);
    port1.onmessage = () => resolve();
    port2.postMessage(null);
  });
}

async function afterFrame(): Promise<void> {
  await new Promise(requestAnimationFrame);
  await inOneTask();
}

export async function play(
  scene: Scene,
  library: string,
  size: number,
): Promise<void> {
  const start = await scene.libraries[library]!(size);
  await document.fonts.ready;
  await afterFrame();
  await afterFrame();
  // The first report costs more than the others.
  mark("before");

  let over: unknown;
  await inOneTask(
    () => {
      mark("before");
      over = start();
    },
    () => {
      document.documentElement.getBoundingClientRect();
      mark("start");
    },
  );
  await afterFrame();
  mark("frame");
  await over;
  await afterFrame();
  mark("total");
  scene.check(size);
}
