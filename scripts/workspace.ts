/** The workspace as the members' `deno.json` files describe it. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export interface Member {
  /** The folder's name, such as `easing`. */
  folder: string;
  /** The JSR name, such as `@lissom/easing`. */
  name: string;
  version: string;
  /** Absolute source paths by import specifier. */
  entries: Record<string, string>;
}

export const root: string = fileURLToPath(new URL("..", import.meta.url));

function readConfig<T>(folder: string): T {
  return JSON.parse(readFileSync(join(root, folder, "deno.json"), "utf8"));
}

export function readMembers(): Member[] {
  return readConfig<{ workspace: string[] }>(".").workspace.map((path) => {
    const { name, version, exports } = readConfig<{
      name: string;
      version: string;
      exports: string | Record<string, string>;
    }>(path);
    const files = typeof exports === "string" ? { ".": exports } : exports;
    const entries = Object.entries(files).map((
      [subpath, file],
    ) => [name + subpath.slice(1), join(root, path, file)]);
    return {
      folder: path.slice("./".length),
      name,
      version,
      entries: Object.fromEntries(entries),
    };
  });
}
