/** `npm run build`: the npm package in `dist/`, with npm's tools alone. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { writeJson } from "../files.ts";
import { root } from "../workspace.ts";
import { compile } from "./compile.ts";
import { finishPackage } from "./finish.ts";
import { entryFields, readRootPackage } from "./manifest.ts";

const folder = join(root, "dist");
rmSync(folder, { recursive: true, force: true });
compile(folder);
await finishPackage(folder);

// An install from git gets the root's package.json, so that leads to dist/.
const before = readRootPackage();
const after = { ...before, ...entryFields("./dist") };
if (JSON.stringify(after) !== JSON.stringify(before)) {
  writeJson(join(root, "package.json"), after);
  console.log("Updated the entry points in package.json: commit it.");
}
console.log("Built dist/");
