import { assertEquals } from "@std/assert";
import { findFaults } from "./rules.ts";

const entries = {
  "@lissom/easing": "easing/mod.ts",
  "@lissom/timeline": "timeline/mod.ts",
  "@lissom/timeline/host": "timeline/host.ts",
  "@lissom/dom": "dom/mod.ts",
  "@lissom/frameworks/react": "frameworks/react.ts",
};

const faultsOf = (files) => findFaults({ files, entries });

Deno.test("imports that go down, and public types from below, are allowed", () => {
  assertEquals(
    faultsOf({
      "timeline/_play/a.ts": `import { b } from "../_time/b.ts";
        import type { C } from "../c.ts";
        import { d } from "@lissom/easing";`,
      "timeline/c.ts": 'export { a } from "./_play/a.ts";',
      "timeline/_time/b_test.ts":
        'import "../_play/a.ts"; import "@std/assert";',
      "dom/mod.ts": 'export * from "./text/mod.ts";',
      "dom/text/mod.ts":
        'import "../tween.ts"; import "@lissom/timeline/host";',
      "frameworks/react.ts": 'import "react"; import "@lissom/dom";',
    }),
    [],
  );
});

for (
  const [path, specifier, objection] of [
    ["timeline/_time/a.ts", "../_play/b.ts", "which is in a higher folder"],
    ["timeline/_time/a.ts", "../tween.ts", "which is in a higher folder"],
    ["easing/a.ts", "@lissom/timeline", "which is a higher member"],
    ["dom/a.ts", "../timeline/_time/b.ts", "which is inside another member"],
    ["dom/a.ts", "react", "which is no entry of a member"],
    ["dom/a.ts", "./a_test.ts", "which is not published"],
    ["frameworks/react.ts", "@lissom/timeline/host", "which is not public"],
    [
      "tests/a_test.ts",
      "@lissom/timeline/internal",
      "where the way in is @lissom/timeline/host",
    ],
  ]
) {
  Deno.test(`${path} may not import ${specifier}`, () => {
    for (
      const text of [`export * from "${specifier}";`, `import("${specifier}");`]
    ) {
      assertEquals(faultsOf({ [path]: text }), [
        `${path} imports ${specifier}, ${objection}`,
      ]);
    }
  });
}

Deno.test("a cycle counts unless one of its imports is only of types", () => {
  const withBack = (names) =>
    faultsOf({
      "easing/a.ts": 'import { b } from "./b.ts";',
      "easing/b.ts": `import ${names} from "./a.ts";`,
    });
  assertEquals(withBack("{ type A, a }"), [
    "A cycle at run time: easing/a.ts -> easing/b.ts -> easing/a.ts",
  ]);
  assertEquals([withBack("type { A }"), withBack("{ type A }")], [[], []]);
});

Deno.test("a folder holds 25 source files, and any number of tests", () => {
  const folderOf = (count) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, i) => i)
        .flatMap((
          i,
        ) => [[`easing/f${i}.ts`, ""], [`easing/f${i}_test.ts`, ""]]),
    );
  assertEquals(faultsOf(folderOf(25)), []);
  assertEquals(faultsOf(folderOf(26)), [
    "easing/ has 26 source files, and may have 25",
  ]);
});

Deno.test("a new folder must be given its place", () => {
  assertEquals(faultsOf({ "dom/_new/a.ts": "" }), [
    "dom/_new/ is not in layers.ts",
  ]);
});
