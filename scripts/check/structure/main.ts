/** `npm run check:structure`: folder sizes, the direction of imports, cycles. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { readAllEntries } from "../../npm/manifest.ts";
import { root } from "../../workspace.ts";
import { run } from "../run.ts";
import { findFaults } from "./rules.ts";

const paths = run("git", [
  "ls-files",
  "-zco",
  "--exclude-standard",
  "*.ts",
  "*.tsx",
])
  .split("\0")
  .filter((path) => path && existsSync(join(root, path)));

const faults = findFaults({
  files: Object.fromEntries(
    paths.map((path) => [path, readFileSync(join(root, path), "utf8")]),
  ),
  entries: Object.fromEntries(
    readAllEntries().map(({ jsr, module }) => [jsr, `${module}.ts`]),
  ),
});
console.log(faults.join("\n") || `ok   the structure of ${paths.length} files`);
if (faults.length) process.exitCode = 1;
