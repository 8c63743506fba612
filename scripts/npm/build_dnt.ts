/** `deno task build:npm`: the npm package in `npm/`, with dnt. Needs JSR. */
import { join } from "node:path";
import { build, emptyDir } from "@deno/dnt";
import { root } from "../workspace.ts";
import { finishPackage } from "./finish.ts";
import { createManifest, readEntries } from "./manifest.ts";
import { COMPILER_OPTIONS } from "./options.ts";

const outDir = join(root, "npm");
const { name, version } = createManifest();

await emptyDir(outDir);
await build({
  entryPoints: readEntries().map(({ subpath, module }) => ({
    name: subpath,
    path: join(root, `${module}.ts`),
  })),
  configFile: new URL("../../deno.json", import.meta.url).href,
  outDir,
  package: { name, version },
  shims: {},
  // A polyfill would be work at import, in every entry. dnt refuses to drop the
  // one for `import.meta` along with CommonJS, but adds it only on use.
  polyfills: {
    arrayFindLast: false,
    arrayFromAsync: false,
    errorCause: false,
    objectHasOwn: false,
    promiseWithResolvers: false,
    stringReplaceAll: false,
  },
  compilerOptions: COMPILER_OPTIONS,
  declaration: "inline",
  skipSourceOutput: true,
  // The frameworks' types are found in the root's node_modules.
  skipNpmInstall: true,
  test: false,
});
await finishPackage(outDir);
