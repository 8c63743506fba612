import { rmSync } from "node:fs";
import { join } from "node:path";
import {
  assert,
  assertEquals,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { writeText } from "../scripts/files.ts";
import { findDeadLinks } from "./check/links.ts";
import { readModules } from "./content/exports.ts";
import { slugOf } from "./content/page.ts";
import { redirectLinks } from "./content/project_links.ts";
import { readRecipes } from "./content/recipes.ts";
import { referencePages } from "./content/reference.ts";
import { readBase } from "./generate.ts";

Deno.test("a link is dead without its file, its anchor or the base", () => {
  const dead = ["gone.html", "../b.html#no", "#no", "/b.html"];
  const alive = ["../b.html#caf%C3%A9", "/base/", "#top", "https://a.example/"];
  const links = [...dead, ...alive].map((link) => `<a href="${link}">`);
  const files = new Map([
    ["index.html", '<code>href="text.html"</code>'],
    ["in/a.html", `<h1 id="top">${links.join("")}`],
    ["live/a/index.html", '<a href="#route">'],
    ["b.html", '<h2 id="café">'],
  ]);
  assertEquals(
    findDeadLinks(files, "/base/"),
    dead.map((link) => `in/a.html: dead link to ${link}`),
  );
});

Deno.test("a recipe needs a test and a title, and no other listing", () => {
  const parent = Deno.makeTempDirSync();
  const write = (file: string, text = "") =>
    writeText(join(parent, "new", file), text);
  for (const file of ["index.html", "style.css", "main.ts"]) write(file);
  assertThrows(() => readRecipes(parent), Error, "new has no recipe_test.ts");
  write("recipe_test.ts");
  assertThrows(() => readRecipes(parent), Error, "JSDoc comment");
  write("main.ts", "/**\n * New\n *\n * It is\n * new.\n */");
  const [{ title, summary, group, files }] = readRecipes(parent);
  assertEquals([title, summary, group], ["New", "It is new.", "More"]);
  assertEquals(Object.keys(files), ["main.ts", "index.html", "style.css"]);
  rmSync(parent, { recursive: true });
});

Deno.test("a link into the project leads to the page that shows it", () => {
  const sources = new Map();
  const code = "```md\n[e](../LICENSE)\n```";
  assertEquals(
    redirectLinks(
      `[a](../examples/recipes/chart/) [b](../examples/playground/) [c](../LICENSE) [d](../gone)\n${code}`,
      sources,
    ),
    `[a](recipes/chart.md) [b](playground/index.html) [c](source/LICENSE.md) [d](../gone)\n${code}`,
  );
  assertStringIncludes(sources.get("LICENSE").text, "MIT");
});

Deno.test("headings get the ids that they have on GitHub", () => {
  assertEquals(slugOf("Enter, update and exit"), "enter-update-and-exit");
  assertEquals(slugOf("3D & three.js"), "3d--threejs");
});

Deno.test("a base may be written with or without its slashes", () => {
  for (const given of ["a/b", "/a/b", " /a/b/ "]) {
    assertEquals(readBase(given), "/a/b/");
  }
  assertEquals(readBase(""), "/");
  for (const given of ["https://a.example/", "../a", 'a"b']) {
    assertThrows(() => readBase(given), Error, "must be a path");
  }
});

Deno.test("the reference has all that the entries export", async () => {
  const modules = readModules();
  const pages = referencePages(modules);
  for (const { entry } of modules) {
    const { text } = pages.find(({ title }) => title === entry.npm);
    for (const name of Object.keys(await import(`../${entry.module}.ts`))) {
      assert(
        text.includes(`### ${name} `) || text.includes(`[\`${name}\`](`),
        `${entry.npm} lacks ${name}`,
      );
    }
    assert(!/\{@link|^@example/m.test(text), `${entry.npm} shows raw tags`);
  }
});
