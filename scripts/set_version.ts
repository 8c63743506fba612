/** `npm run set-version 1.2.3`: gives every member and the npm package one version. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { readMembers, root } from "./workspace.ts";

const NUMBER = String.raw`(0|[1-9]\d*)`;
const LABEL = String.raw`(${NUMBER}|\d*[a-zA-Z-][\da-zA-Z-]*)`;
const VERSION = new RegExp(
  String.raw`^${NUMBER}(\.${NUMBER}){2}(-${LABEL}(\.${LABEL})*)?$`,
);

const version = process.argv[2]?.replace(/^v/, "") ?? "";
if (!VERSION.test(version)) {
  console.error(
    "Cannot set version: it must look like 1.2.3 or 1.2.3-beta.1, " +
      `received "${version}"`,
  );
  process.exit(2);
}

const paths = [
  ...readMembers().map(({ folder }) => join(folder, "deno.json")),
  "package.json",
  "package-lock.json",
].map((path) => join(root, path));

/** The version that follows one of our names. Editing text keeps the layout. */
const FIELD = /("name": "(?:lissom|@lissom\/[^"]+)",\s*"version": ")[^"]*/g;

const edits = paths.map((path): [string, string] => {
  const text = readFileSync(path, "utf8");
  if (!text.match(FIELD)) {
    throw new Error(
      `Cannot set version: "version" must follow "name" in ${path}`,
    );
  }
  return [path, text.replace(FIELD, (_, start) => start + version)];
});
for (const [path, text] of edits) writeFileSync(path, text);
console.log(`Set version ${version} in ${edits.length} files`);
