/** The same tests of time, in the real Vitest and Jest, with each DOM and with none. */
import { assertEquals, assertMatch } from "@std/assert";
import { FakeTime } from "@std/testing/time";
import { animate } from "@lissom/lissom";
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { bundle } from "../scripts/bundle.ts";
import { run } from "../scripts/check/run.ts";
import { root } from "../scripts/workspace.ts";

const CASES =
  'import { describeTime } from "./tests/fixtures/runner_cases.js";';
/** Each environment runs 19 tests, and those with a DOM two more. */
const PASSED = 3 * 19 + 2 * 2;

async function runIn(files, args) {
  const folder = await Deno.realPath(await Deno.makeTempDir());
  try {
    for (const [name, text] of Object.entries(files)) {
      await Deno.writeTextFile(`${folder}/${name}`, text);
    }
    return run("node", args, folder);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

Deno.test("Vitest gives like results with jsdom, happy-dom and no DOM", async () => {
  const projects = ["node", "jsdom", "happy-dom"]
    .map((environment) => ({
      test: { name: environment, environment, globals: true },
    }));
  const output = await runIn({
    "time.test.mjs": await bundle(`${CASES} describeTime(globalThis, vi);`),
    "vitest.config.mjs": `export default ${
      JSON.stringify({ test: { projects } })
    }`,
  }, [`${root}/node_modules/vitest/vitest.mjs`, "run"]);
  assertMatch(output, new RegExp(`Tests +${PASSED} passed`));
});

Deno.test("Jest gives like results with jsdom, happy-dom and no DOM", async () => {
  const projects = [
    "jest-environment-node",
    "jest-environment-jsdom",
    "@happy-dom/jest-environment",
  ]
    .map((name) => ({
      displayName: name,
      testEnvironment: import.meta.resolve(name).replace("file://", ""),
      transform: {},
    }));
  const output = await runIn({
    "time.test.js": await bundle(`${CASES} describeTime(globalThis, jest);`, {
      format: "cjs",
    }),
    "jest.config.json": JSON.stringify({ projects }),
  }, [`${root}/node_modules/jest/bin/jest.js`, "--runInBand", "--no-cache"]);
  assertMatch(output, new RegExp(`Tests: +${PASSED} passed`));
});

Deno.test("FakeTime gives like results with the frames of jsdom and happy-dom", async () => {
  const windows = [
    new JSDOM("", { pretendToBeVisual: true }).window,
    new Window(),
  ];
  for (const window of windows) {
    globalThis.requestAnimationFrame = (callback) =>
      window.requestAnimationFrame(callback);
    globalThis.cancelAnimationFrame = (id) => window.cancelAnimationFrame(id);
    try {
      for (let round = 0; round < 3; round++) {
        using time = new FakeTime();
        const value = animate({ to: 100, duration: 200 });
        await time.tickAsync(110);
        await time.runMicrotasks();
        assertEquals(value.value, 50);
        time.runAll();
        assertEquals(await value, "finished");
      }
      assertEquals(await animate({ duration: 20 }), "finished");
    } finally {
      delete globalThis.requestAnimationFrame;
      delete globalThis.cancelAnimationFrame;
      await (window.happyDOM ?? window).close();
    }
  }
});
