import { assertEquals } from "@std/assert";
import { findSnippets } from "./snippets.ts";

const FENCE = "```";

Deno.test("findSnippets() takes TypeScript blocks and leaves other languages", () => {
  const page = [
    "# Title",
    `${FENCE}sh`,
    "npm test",
    FENCE,
    `${FENCE}ts`,
    "run();",
    FENCE,
    `${FENCE}tsx no-eval`,
    "<App />;",
    FENCE,
  ].join("\n");
  assertEquals(findSnippets(page, true), [
    { line: 5, code: "run();", extension: "ts", runs: true },
    { line: 8, code: "<App />;", extension: "tsx", runs: false },
  ]);
});

Deno.test("findSnippets() strips the margin of a JSDoc comment", () => {
  const module = [
    "/**",
    ` * ${FENCE}ts`,
    " * if (a) {",
    " *",
    " *   b();",
    " * }",
    ` * ${FENCE}`,
    " */",
  ].join("\n");
  assertEquals(findSnippets(module, false), [
    { line: 2, code: "if (a) {\n\n  b();\n}", extension: "ts", runs: true },
  ]);
});

Deno.test("findSnippets() leaves a block that is quoted in a longer fence", () => {
  const page = [`${FENCE}\`md`, `${FENCE}ts`, "a", FENCE, `${FENCE}\``];
  assertEquals(findSnippets(page.join("\n"), true), []);
});
