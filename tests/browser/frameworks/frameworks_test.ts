// deno-lint-ignore-file no-explicit-any
import { rmSync, writeFileSync } from "node:fs";
import { assert, assertEquals } from "@std/assert";
import { bundle, workspacePlugin } from "../../../scripts/bundle.ts";
import { run } from "../../../scripts/check/run.ts";
import { componentPlugin } from "../../../scripts/compile_component.ts";
import { caseTests, pageTest } from "../drivers/mod.ts";

declare const client: any;
declare const state: any;

const FRAMEWORKS = ["react", "vue", "svelte"];
const SCRIPT = '<script src="client.js"></script>';

function bundleFixture(side: "client" | "server") {
  const isServer = side === "server";
  return bundle(
    `export * from "./tests/browser/frameworks/fixtures/${side}.js"`,
    {
      plugins: [workspacePlugin(), componentPlugin(isServer)],
      conditions: ["development", "module"],
      logLevel: "error",
      ...isServer ? { platform: "node", format: "cjs" } : {
        format: "iife",
        globalName: "client",
        define: {
          __VUE_OPTIONS_API__: "true",
          __VUE_PROD_DEVTOOLS__: "false",
          __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "true",
        },
      },
    },
  );
}

let script: Promise<string> | undefined;
const files = { "client.js": () => script ??= bundleFixture("client") };

let rendered: Promise<Record<string, string>> | undefined;
async function renderOnServer() {
  const path = Deno.makeTempFileSync({ suffix: ".cjs" });
  try {
    writeFileSync(path, await bundleFixture("server"));
    // A warning would be in the output too, and fail to parse.
    return JSON.parse(run("node", [path]));
  } finally {
    rmSync(path);
  }
}

caseTests("the bindings", import.meta.resolve("./_cases.ts"), {
  html: SCRIPT,
  files,
});

pageTest("crossing a breakpoint leaves the original markup", async (page) => {
  for (const framework of FRAMEWORKS) {
    await page.open(`<div id="app"></div>${SCRIPT}`, { files });
    await page.evaluate(async (framework) => {
      const state: any = (globalThis as any).state = {};
      const setUp = (scope: unknown, root: Element) => {
        state.original ??= root.outerHTML;
        client.lissom.responsive(
          { wide: "(min-width: 700px)" },
          (inner: any, { wide }: any) => {
            state.wide = wide;
            if (!wide) return;
            inner.tween("p", { x: 100, color: "red" }, { duration: 400 });
          },
          { scope },
        );
      };
      state.app = await client.mount(
        framework,
        "Scoped",
        document.querySelector("#app"),
        { setUp },
        { scheduler: client.createTestScheduler() },
      );
    }, framework);
    const isOriginal = () =>
      page.evaluate(() =>
        document.querySelector("section")!.outerHTML === state.original
      );
    for (const time of [200, 400]) {
      await page.evaluate((time) => state.app.tick(time), time);
      assertEquals(await isOriginal(), false, framework);
      await page.resize(600, 600);
      await page.waitFor(() => !state.wide);
      assertEquals(await isOriginal(), true, framework);
      await page.resize(800, 600);
      await page.waitFor(() => state.wide);
    }
  }
});

/** Notes the heading's opacity in each frame from the first, and each warning. */
const WATCH = `<script>
  const state = { opacities: [], warnings: [], heading: document.querySelector("h1") };
  console.warn = console.error = (...parts) => state.warnings.push(String(parts));
  (function note() {
    state.opacities.push(+getComputedStyle(document.querySelector("h1")).opacity);
    requestAnimationFrame(note);
  })();
</script>`;

for (const isReduced of [false, true]) {
  const title = "an intro from the server never falls back at a late hydration";
  pageTest(title + (isReduced ? ", with reduced motion" : ""), async (page) => {
    const server = await (rendered ??= renderOnServer());
    if (isReduced) await page.reduceMotion();
    for (const framework of FRAMEWORKS) {
      await page.open(
        `${SCRIPT}<style>${server.css}</style>
        <div id="app">${server[framework]}</div>${WATCH}`,
        { files },
      );
      assert(server[framework]!.includes("<output>7</output>"), framework);
      await page.waitFor(() =>
        document.getAnimations().every((intro) => +intro.currentTime! >= 500)
      );
      await page.evaluate(async (framework) => {
        const target = document.querySelector("#app");
        state.app = await client.mount(framework, "Hero", target, {}, {
          hydrate: true,
        });
      }, framework);
      await page.waitFor(() =>
        document.querySelector("hr")!.style.transform.includes("30px") &&
        state.opacities.at(-1) === 1
      );
      await page.evaluate(() => state.app.set({ points: 50 }));
      await page.waitFor(() =>
        document.querySelector("output")!.textContent === "50" &&
        document.getElementById("knob")!.style.transform.includes("50px")
      );
      const [opacities, warnings, isSameNode] = await page.evaluate(() => [
        state.opacities,
        state.warnings,
        state.heading.isConnected,
      ]);
      assertEquals([warnings, isSameNode], [[], true], framework);
      assertEquals(opacities[0], isReduced ? 1 : 0, framework);
      assertEquals(opacities, [...opacities].sort((a, b) => a - b), framework);
    }
  }, { needs: isReduced ? ["reducedMotion"] : [] });
}

pageTest("followers jump under reduced motion", async (page) => {
  await page.reduceMotion();
  for (const framework of FRAMEWORKS) {
    await page.open(`<div id="app"></div>${SCRIPT}`, { files });
    const shown = await page.evaluate(async (framework) => {
      const target = document.querySelector("#app")!;
      const app = await client.mount(framework, "Hero", target, {}, {
        scheduler: client.createTestScheduler(),
      });
      await app.set({ points: 50 });
      await app.tick(1);
      return [
        target.querySelector("output")!.textContent,
        client.lissom.getValue("#knob", "x"),
      ];
    }, framework);
    assertEquals(shown, ["50", 50], framework);
  }
}, { needs: ["reducedMotion"] });
