/** The steps that both npm builds take once `esm/` and `script/` are there. */
import { copyFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { listFiles, writeJson } from "../files.ts";
import { root } from "../workspace.ts";
import { createManifest, readEntries, SCRIPT_TAG_FILE } from "./manifest.ts";

/** Host types that members other than `dom` name in their signatures. */
const HOST_TYPES = ["AbortSignal", "Storage"];

/**
 * Lets a declaration file compile for users who load neither the DOM's types
 * nor `esnext.disposable`. An empty interface merges with the real one.
 */
function makePortable(text: string): string {
  const code = text.replace(/\/\*[^]*?\*\//g, "");
  if (/\bSymbol\.(dispose|asyncDispose)\b|\b(Async)?Disposable\b/.test(code)) {
    text = `/// <reference lib="esnext.disposable" />\n${text}`;
  }
  for (const name of HOST_TYPES) {
    if (!new RegExp(`\\b${name}\\b`).test(code)) continue;
    text += `declare global {\n    interface ${name} {}\n}\n`;
  }
  return text;
}

function finishDeclarations(folder: string): void {
  const npmNames = new Map(readEntries().map(({ jsr, npm }) => [jsr, npm]));
  for (const path of listFiles(folder, ".d.ts")) {
    // Only the examples that editors show still have JSR names in them.
    const text = readFileSync(path, "utf8").replace(
      /@lissom\/[\w/]+/g,
      (name) => npmNames.get(name) ?? name,
    );
    writeFileSync(path, makePortable(text));
  }
}

/** Bundles the umbrella and, over it, each member that it leaves out. */
async function bundleScriptTag(folder: string, banner: string): Promise<void> {
  const [umbrella, ...members] = await Promise.all(
    readEntries().filter(({ jsr }) => jsr.split("/").length === 2).map(
      async ({ module }) => {
        const path = `./esm/${module}.js`;
        const url = pathToFileURL(join(folder, path));
        return { path, values: await import(url.href) };
      },
    ),
  );
  // A named export wins over one of the same name from `export *`.
  const lines = members.map(({ path, values }) => {
    const names = Object.keys(values).filter((name) =>
      values[name] !== umbrella!.values[name]
    );
    return `export { ${names} } from "${path}";`;
  });
  await build({
    stdin: {
      contents: [`export * from "${umbrella!.path}";`, ...lines].join("\n"),
      resolveDir: folder,
    },
    bundle: true,
    minify: true,
    format: "iife",
    globalName: "Lissom",
    target: "es2022",
    banner: { js: banner },
    outfile: join(folder, SCRIPT_TAG_FILE),
  });
}

/** Turns a folder of compiled modules into the package. */
export async function finishPackage(folder: string): Promise<void> {
  const manifest = createManifest();
  writeJson(join(folder, "package.json"), manifest);
  for (const [name, type] of [["esm", "module"], ["script", "commonjs"]]) {
    // Bundlers read `sideEffects` from the package.json nearest to a module.
    writeJson(join(folder, name!, "package.json"), {
      type,
      sideEffects: false,
    });
    finishDeclarations(join(folder, name!));
  }
  for (const name of ["README.md", "LICENSE"]) {
    if (existsSync(join(root, name))) {
      copyFileSync(join(root, name), join(folder, name));
    }
  }
  await bundleScriptTag(folder, `/*! Lissom ${manifest.version} | MIT */`);
}
