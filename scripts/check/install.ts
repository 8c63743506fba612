/** Installs the package as users do, in projects outside the checkout. */
import { cpSync, existsSync, mkdirSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { writeJson } from "../files.ts";
import { readEntries } from "../npm/manifest.ts";
import { root } from "../workspace.ts";
import { run } from "./run.ts";

/** Packs a built package, and returns the tarball's path. */
export function pack(folder: string, scratch: string): string {
  const destination = join(scratch, "packed");
  mkdirSync(destination);
  run("npm", ["pack", "--pack-destination", destination], folder);
  return join(destination, readdirSync(destination)[0]!);
}

/** Commits the working tree to a new repository, and returns its URL. */
export function createRepository(scratch: string): string {
  const folder = join(scratch, "repository");
  const paths = run("git", ["ls-files", "-zco", "--exclude-standard"]);
  for (const path of paths.split("\0")) {
    if (path && existsSync(join(root, path))) {
      cpSync(join(root, path), join(folder, path));
    }
  }
  const settings = ["user.name=check", "user.email=", "commit.gpgsign=false"]
    .flatMap((setting) => ["-c", setting]);
  run("git", ["init"], folder);
  run("git", ["add", "."], folder);
  run("git", [...settings, "commit", "--no-verify", "-m", "Check"], folder);
  return `git+${pathToFileURL(folder)}`;
}

/** Makes a project of the fixtures in `folder`, with `source` installed. */
export function install(source: string, folder: string): string {
  cpSync(join(import.meta.dirname!, "fixtures"), folder, { recursive: true });
  writeJson(join(folder, "package.json"), { private: true, type: "module" });
  writeJson(
    join(folder, "entries.json"),
    readEntries().filter(({ peer }) => !peer).map(({ npm }) => npm),
  );
  run(
    "npm",
    ["install", "--no-audit", "--no-fund", "--prefer-offline", source],
    folder,
  );
  return folder;
}
