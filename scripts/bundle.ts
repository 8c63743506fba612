/** Bundles code that imports workspace members, with esbuild. */
import { join } from "node:path";
import { build, type BuildOptions, type Metafile, type Plugin } from "esbuild";
import { readEntries } from "./npm/manifest.ts";
import { readMembers, root } from "./workspace.ts";

/** Resolves `@lissom/*`, and the npm package's `lissom/*`, to the sources. */
export function workspacePlugin(): Plugin {
  const entries = Object.assign(
    {},
    ...readMembers().map((m) => m.entries),
  );
  for (const { npm, module } of readEntries()) {
    entries[npm] = join(root, `${module}.ts`);
  }
  return {
    name: "lissom-workspace",
    setup(plugin): void {
      plugin.onResolve(
        { filter: /^@?lissom(\/|$)/ },
        ({ path }) => entries[path] && { path: entries[path] },
      );
    },
  };
}

/** Bundles TypeScript source text, whose paths are relative to the root. */
export async function bundle(
  source: string,
  options: BuildOptions = {},
): Promise<string> {
  return (await bundleWithMetafile(source, options)).code;
}

/** Like `bundle`, with esbuild's account of what went in. */
export async function bundleWithMetafile(
  source: string,
  options: BuildOptions = {},
): Promise<{ code: string; metafile: Metafile }> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: source, loader: "ts", resolveDir: root },
    bundle: true,
    format: "esm",
    target: "es2022",
    plugins: [workspacePlugin()],
    ...options,
    write: false,
    metafile: true,
  });
  return { code: outputFiles[0]!.text, metafile };
}
