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

/** The npm specifiers that are not the JSR ones without their `@`. */
const NPM_NAMES: Record<string, string> = {
  "@lissom/lissom": "lissom",
  "@lissom/timeline/lite": "lissom/lite",
  "@lissom/dom/mini": "lissom/mini",
};

/** Whether an entry is only for other members, and so is no npm export. */
export function isPrivateEntry(specifier: string): boolean {
  return /\/(internal|host)$/.test(specifier);
}

/** Absolute source paths by the npm package's specifiers, such as `lissom/dom`. */
export function readNpmEntries(): Record<string, string> {
  return Object.fromEntries(
    readMembers()
      .flatMap((member) => Object.entries(member.entries))
      .filter(([specifier]) => !isPrivateEntry(specifier))
      .map(([specifier, file]) => [
        NPM_NAMES[specifier] ?? specifier.slice(1).replace("/frameworks/", "/"),
        file,
      ]),
  );
}
