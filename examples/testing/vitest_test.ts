import { assertMatch } from "@std/assert";
import { run } from "../../scripts/check/run.ts";

Deno.test("the Vitest example passes under Node", () => {
  const output = run("node", [
    "node_modules/vitest/vitest.mjs",
    "run",
    "--config=examples/testing/vitest.config.ts",
  ]);
  assertMatch(output, /Tests +2 passed \(2\)/);
});
