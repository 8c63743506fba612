/** `deno task demo`: plays the scene in a terminal, or prints some of its frames. */
import { createManualScheduler, defaultScheduler } from "@lissom/lissom";
import { COLUMNS, draw, ROWS } from "./draw.ts";
import { createScene } from "./scene.ts";

const HIDE_CURSOR = "\x1b[?25l";
const SHOW_CURSOR = "\x1b[?25h";
const CLEAR_TO_END = "\x1b[K";

function print(text: string): void {
  let bytes = new TextEncoder().encode(text);
  while (bytes.length) bytes = bytes.subarray(Deno.stdout.writeSync(bytes));
}

async function play(): Promise<void> {
  const { scene, show } = createScene(defaultScheduler());
  let rewind = "";
  show.on("update", () => {
    const lines = draw(scene, !Deno.noColor);
    print(rewind + lines.map((line) => `${line}${CLEAR_TO_END}\n`).join(""));
    rewind = `\r\x1b[${ROWS}A`;
  });
  // Cancelling, unlike dying, lets the cursor be shown again.
  Deno.addSignalListener("SIGINT", () => show.cancel());
  if (Deno.build.os !== "windows") {
    Deno.addSignalListener("SIGTERM", () => show.cancel());
  }
  print(HIDE_CURSOR);
  try {
    await show.play();
  } finally {
    print(SHOW_CURSOR);
  }
}

/** Runs the same scene on a clock of its own, as fast as it can. */
function printFrames(): void {
  const scheduler = createManualScheduler();
  const { scene, show } = createScene(scheduler);
  const launch = show.labels.get("launch")!;
  show.play();
  for (const time of [450, 1200, launch + 700, show.duration]) {
    while (show.time < time) scheduler.tick(10);
    const picture = draw(scene, false).join("\n").trimEnd();
    console.log(`at ${Math.round(show.time)} ms\n${picture}\n`);
  }
}

function hasRoom(): boolean {
  const { columns, rows } = Deno.consoleSize();
  // A terminal that does not know its size says 0.
  return !rows || columns >= COLUMNS && rows > ROWS;
}

if (Deno.stdout.isTerminal() && hasRoom()) await play();
else printFrames();
