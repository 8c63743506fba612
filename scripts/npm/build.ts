/** `npm run build`: the npm package in `dist/`, with npm's tools alone. */
import { rmSync } from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";
import { writeJson } from "../files.ts";
import { root } from "../workspace.ts";
import { entryFields, readRootPackage } from "./manifest.ts";

/**
 * npm runs `prepare` when Lissom is installed from git, which needs the build,
 * but also for `npm ci` in a checkout, which should not wait for or fail on it.
 */
const isCleanInstall = process.env.npm_lifecycle_event === "prepare" &&
  ["ci", "install-ci-test"].includes(process.env.npm_command ?? "") &&
  resolve(process.env.INIT_CWD ?? "") === resolve(root);

if (!isCleanInstall) {
  const { compile } = await import("./compile.ts");
  const { finishPackage } = await import("./finish.ts");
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
}
