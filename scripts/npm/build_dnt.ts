/** `deno task build:npm`: the npm package in `npm/`, with dnt. Needs JSR. */
import { join } from "node:path";
import { build, emptyDir } from "@deno/dnt";
import { root } from "../workspace.ts";
import { finishPackage } from "./finish.ts";
import { createManifest, readEntries } from "./manifest.ts";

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
  // A polyfill would be work at import, in every entry.
  polyfills: false,
  compilerOptions: {
    target: "ES2022",
    noUncheckedIndexedAccess: true,
    lib: ["ESNext", "DOM", "DOM.Iterable"],
  },
  declaration: "inline",
  skipSourceOutput: true,
  skipNpmInstall: true,
  test: false,
});
await finishPackage(outDir);
