/** What the npm package holds, derived from the members' `deno.json` files. */
import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { readMembers, root } from "../workspace.ts";

/** A module that users of the package can import. */
export interface Entry {
  /** Its key in `exports`, such as `./easing`. */
  subpath: string;
  /** Its specifier on npm, such as `lissom/easing`. */
  npm: string;
  /** Its specifier on JSR, such as `@lissom/easing`. */
  jsr: string;
  /** Its path below the root, without the extension: `easing/mod`. */
  module: string;
  /** The optional peer dependency that it needs, if it is for a framework. */
  peer: string | undefined;
}

export const SCRIPT_TAG_FILE = "lissom.min.js";

/** The subpaths that differ from the JSR specifier less its scope. */
const RENAMED: Record<string, string> = {
  "./lissom": ".",
  "./timeline/lite": "./lite",
  "./dom/mini": "./mini",
  "./frameworks/react": "./react",
  "./frameworks/svelte": "./svelte",
  "./frameworks/vue": "./vue",
};

/** Whether an entry is only for other members, and so is no npm export. */
export function isPrivate({ jsr }: Entry): boolean {
  return /\/(internal|host)$/.test(jsr);
}

/** Every member's entries, in the workspace's order. */
export function readAllEntries(): Entry[] {
  return readMembers()
    .flatMap((member) => Object.entries(member.entries))
    .map(([jsr, path]) => {
      const unscoped = jsr.replace("@lissom", ".");
      const subpath = RENAMED[unscoped] ?? unscoped;
      const module = relative(root, path).replaceAll("\\", "/").slice(0, -3);
      const peer = /^@lissom\/frameworks\/(\w+)$/.exec(jsr)?.[1];
      return { subpath, npm: "lissom" + subpath.slice(1), jsr, module, peer };
    });
}

/** The public entries, with the umbrella first. */
export function readEntries(): Entry[] {
  return readAllEntries()
    .filter((entry) => !isPrivate(entry))
    .sort((a, b) => a.subpath < b.subpath ? -1 : 1);
}

export function readRootPackage(): Record<string, unknown> {
  return JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
}

/** The fields of `package.json` that lead to a build in the folder `base`. */
export function entryFields(base: string): Record<string, unknown> {
  const entries = readEntries();
  const files = (format: string, { module }: Entry) => ({
    types: `${base}/${format}/${module}.d.ts`,
    default: `${base}/${format}/${module}.js`,
  });
  const [umbrella, ...others] = entries as [Entry, ...Entry[]];
  return {
    main: files("script", umbrella).default,
    module: files("esm", umbrella).default,
    types: files("script", umbrella).types,
    unpkg: `${base}/${SCRIPT_TAG_FILE}`,
    jsdelivr: `${base}/${SCRIPT_TAG_FILE}`,
    exports: {
      ...Object.fromEntries(entries.map((entry) => [entry.subpath, {
        import: files("esm", entry),
        require: files("script", entry),
      }])),
      "./package.json": "./package.json",
    },
    // For TypeScript's `node10` resolution, which does not read `exports`.
    typesVersions: {
      "*": Object.fromEntries(others.map((
        entry,
      ) => [entry.subpath.slice(2), [files("script", entry).types]])),
    },
    files: ["esm", "script", SCRIPT_TAG_FILE].map((name) =>
      `${base}/${name}`.slice(2)
    ),
  };
}

/** What the published `package.json` takes from the root's. */
const SHARED_FIELDS = [
  "description",
  "keywords",
  "license",
  "repository",
  "engines",
  "peerDependencies",
  "peerDependenciesMeta",
];

/** The `package.json` that is published. */
export function createManifest(): { name: string; version: string } {
  const rootPackage = readRootPackage();
  const versions = new Set(readMembers().map((member) => member.version));
  if (versions.size !== 1) {
    throw new Error(
      `Cannot build: the members must share one version, found ${[
        ...versions,
      ]}`,
    );
  }
  const about = Object.fromEntries(
    SHARED_FIELDS.map((field) => [field, rootPackage[field]]),
  );
  return {
    name: "lissom",
    version: [...versions][0]!,
    ...about,
    ...{ type: "module", sideEffects: false, ...entryFields(".") },
  };
}
