import { assert, assertEquals } from "@std/assert";
import { inNode } from "./_in_node.ts";

const options = { sanitizeOps: false, sanitizeResources: false };
const IMPORTS = `import {
  animate, createScope, createTestScheduler, stagger, timeline, tween,
} from "@lissom/lissom";
const scheduler = createTestScheduler();`;

Deno.test("a long gap takes constant memory", options, async () => {
  const counts = await inNode(
    `${IMPORTS}
    const counts = {};
    const count = (name) => () => void (counts[name] = (counts[name] ?? 0) + 1);
    const loop = { duration: 1, repeat: Infinity, scheduler };
    const passes = { duration: 1, repeat: 300_000, scheduler };
    const run = (playback, ms) => {
      scheduler.tick(ms);
      playback.cancel();
    };
    run(tween({ x: 0 }, { x: 1 }, { ...loop, onRepeat: count("hour") }), 3_600_000);
    run(tween([{ x: 0 }, { x: 0 }], { x: 1 }, { ...loop, onRepeat: count("group") }), 300_000);
    const inner = timeline({ repeat: 999 }).call(count("nested"), 0.5).label("end", 1);
    run(timeline({ repeat: Infinity, scheduler }).add(inner).play(), 150_000 - 0.25);
    animate({ ...passes, onRepeat: count("finish") }).finish();
    animate({ ...passes, duration: 0, onRepeat: count("instant") }).finish();
    run(animate({ ...passes, reducedMotion: "always", onRepeat: count("reduced") }), 0);
    console.log(JSON.stringify(counts));`,
    ["--max-old-space-size=16"],
  );
  assertEquals(counts, {
    hour: 3_600_000,
    group: 300_000,
    nested: 299_999,
    finish: 300_000,
    instant: 300_000,
    reduced: 300_000,
  });
});

Deno.test("what nobody can reach or play is collected", options, async () => {
  const { alive, listed, outcome, x } = await inNode(
    `${IMPORTS}
    const scope = createScope({ scheduler });
    const kept = Array.from({ length: 100 }, () => ({ x: 0 }));
    const make = {
      sought: () => scope.timeline().to({ x: 0 }, { x: 1 }).seek(100),
      onKeptTargets: (i) => scope.timeline().to(kept[i], { x: 1 }).seek(150),
      idle: () => scope.tween({ x: 0 }, { x: 1 }, { autoplay: false }),
      paused: () => scope.tween({ x: 0 }, { x: 1 }).pause(),
      finished: (i) => scope.tween(kept[i], { y: 1 }).finish(),
      playing: () => scope.tween({ x: 0 }, { x: 1 }),
    };
    const refs = Object.entries(make).map(([name, make]) =>
      [name, kept.map((_, i) => new WeakRef(make(i)))]
    );
    const awaited = (() => scope.timeline().to({ x: 0 }, { x: 1 }).seek(1).finished)();
    await new Promise((resolve) => setTimeout(resolve));
    gc();
    const alive = Object.fromEntries(
      refs.map(([name, refs]) => [name, refs.filter((ref) => ref.deref()).length]),
    );
    const listed = scope.playbacks.length;
    scope.revert();
    console.log(JSON.stringify({ alive, listed, outcome: await awaited, x: kept[5].x }));`,
    ["--expose-gc"],
  );
  const { playing, ...others } = alive;
  assertEquals(playing, 100);
  // The engine may still hold the last that it drew.
  for (const name in others) assert(others[name] <= 1, name);
  assert(listed <= 106);
  assertEquals([outcome, x], ["cancelled", 0]);
});
