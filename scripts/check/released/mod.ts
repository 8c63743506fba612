/** The built package's API, against that of the last release. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findBreaks } from "./compare.ts";
import { flatten } from "./flatten.ts";

const RECORD = join(import.meta.dirname!, "api.d.txt");

/** The declarations of each entry of the package in `folder`. */
function readApi(folder: string): string {
  const { exports } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  ) as { exports: Record<string, { import?: { types: string } }> };
  return flatten(Object.fromEntries(
    Object.entries(exports).flatMap(([subpath, files]) =>
      files.import
        ? [[
          `lissom${subpath.slice(1).replace(/\W/g, "_")}`,
          join(folder, files.import.types),
        ]]
        : []
    ),
  ));
}

export function checkReleased(folder: string): void {
  const breaks = findBreaks(readFileSync(RECORD, "utf8"), readApi(folder));
  if (!breaks.length) return;
  throw new Error(
    `Programs written against the last release would break:\n${
      breaks.join("\n")
    }`,
  );
}

/** Makes the package's API the released one, unless it breaks the last. */
export function recordReleased(folder: string): string {
  checkReleased(folder);
  writeFileSync(RECORD, readApi(folder));
  return "recorded";
}
