import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { createTestScheduler } from "@lissom/lissom";
import { COLUMNS, draw, ROWS } from "./draw.ts";
import { createScene } from "./scene.ts";

Deno.test("without a terminal or permissions, it prints plain frames and exits", async () => {
  const { success, stdout } = await new Deno.Command(Deno.execPath(), {
    args: ["run", "examples/terminal/demo.ts"],
    cwd: new URL("../..", import.meta.url),
  }).output();
  const text = new TextDecoder().decode(stdout);
  assert(success && !text.includes("\x1b"));
  assertEquals(text.match(/^at \d+ ms$/gm).length, 4);
  assertStringIncludes(text, "interrupted in flight");
});

Deno.test("every frame fits its box, and the scene comes to rest, at any rate", () => {
  for (const delta of [16, 100, 700, 10_000]) {
    const scheduler = createTestScheduler();
    const { scene, show } = createScene(scheduler);
    show.play();
    for (let running = true; running;) {
      running = scheduler.tick(delta);
      const lines = draw(scene, false);
      assertEquals(lines.length, ROWS);
      assert(lines.every((line) => line.length <= COLUMNS));
    }
    assertEquals(show.state, "finished");
    assert(scene.letters.every(({ y }) => y === 0));
  }
});

Deno.test("the interrupted spring flies on before it turns to its new goal", () => {
  const scheduler = createTestScheduler();
  const { scene, show } = createScene(scheduler);
  show.play();
  while (scheduler.tick(10));
  const [first, second] = scene.chart.samples.filter(({ goal }) =>
    goal === 0.2
  );
  assert(first.value > first.goal && first.velocity > 1);
  assert(second.value > first.value);
});

Deno.test("cancelling the show stops the spring too", () => {
  const scheduler = createTestScheduler();
  const { show } = createScene(scheduler);
  show.play();
  scheduler.tick(show.labels.get("launch") + 200);
  show.cancel();
  assertEquals(scheduler.active, false);
});
