/** Compiles `.vue` and `.svelte` files, for the tests and checks of the bindings. */
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Plugin } from "esbuild";
import { compile } from "svelte/compiler";
import { compileScript, parse } from "vue/compiler-sfc";

/** A component's module, with the framework's checks for development in it. */
export function compileComponent(filename: string, isServer = false): string {
  const source = readFileSync(filename, "utf8");
  if (filename.endsWith(".svelte")) {
    const generate = isServer ? "server" : "client";
    return compile(source, { filename, generate, dev: true }).js.code;
  }
  return compileScript(parse(source, { filename }).descriptor, {
    id: basename(filename),
    inlineTemplate: true,
    templateOptions: { ssr: isServer, ssrCssVars: [] },
  }).content;
}

export function componentPlugin(isServer = false): Plugin {
  return {
    name: "components",
    setup(plugin): void {
      plugin.onLoad({ filter: /\.(vue|svelte)$/ }, ({ path }) => ({
        contents: compileComponent(path, isServer),
      }));
    },
  };
}
