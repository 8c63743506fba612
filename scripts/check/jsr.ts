/** What JSR asks of each member. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { readFileSync } from "node:fs";
import { readEntries } from "../npm/manifest.ts";
import { readMembers, root } from "../workspace.ts";
import { deno, run } from "./run.ts";

/** A dry run publishes each member with its README, and with no test. */
export function checkPublish(): void {
  const output = run(deno, ["publish", "--dry-run", "--allow-dirty"]);
  const files: string[] = output.match(/file:\/\/\S+/g) ?? [];
  const faults = [
    ...files
      .map((url) => url.slice(pathToFileURL(root).href.length))
      .filter((path) => /_test\b|\/(testdata|fixtures)\//.test(path))
      .map((path) => `${path} would be published`),
    ...readMembers()
      .map(({ folder }) => `${folder}/README.md`)
      .filter((path) => !files.includes(pathToFileURL(join(root, path)).href))
      .map((path) => `${path} would be missing`),
  ];
  if (faults.length) throw new Error(faults.join("\n"));
}

/** Each public entry has module docs, and docs for all that it exports. */
export function checkDocs(): void {
  const paths = readEntries().map(({ module }) => `${module}.ts`);
  run(deno, ["doc", "--lint", ...paths]);
  const bare = paths.filter((path) =>
    !readFileSync(join(root, path), "utf8").includes("@module")
  );
  if (bare.length) throw new Error(`No module docs in ${bare.join(", ")}`);
}
