/** Finds the programs that tests and scripts start. */
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import process from "node:process";

/** The path in the environment's `variable`, else the first match on `PATH`. */
export function findProgram(
  names: string[],
  variable?: string,
): string | undefined {
  return (variable && process.env[variable]) ||
    (process.env.PATH ?? "").split(delimiter)
      .flatMap((folder) => names.map((name) => join(folder, name)))
      .find((path) => existsSync(path));
}
