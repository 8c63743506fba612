/** Compiles the members with TypeScript, to a file per module. */
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { readMembers, root } from "../workspace.ts";
import { readEntries } from "./manifest.ts";

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ["esnext", "dom", "dom.iterable", "dom.asynciterable"].map((name) =>
    `lib.${name}.d.ts`
  ),
  types: [],
  strict: true,
  noUncheckedIndexedAccess: true,
  declaration: true,
  skipLibCheck: true,
  newLine: ts.NewLineKind.LineFeed,
  moduleResolution: ts.ModuleResolutionKind.Node10,
  rootDir: root,
};

/** Points each import, of a file or of a member, at a relative `.js` path. */
function rewriteImports(
  path: string,
  text: string,
  members: Record<string, string>,
): string {
  // From the end, so that the earlier positions stay true.
  return ts.preProcessFile(text).importedFiles.reduceRight(
    (result, { fileName, pos }) => {
      const target = members[fileName] ?? join(dirname(path), fileName);
      const specifier = relative(dirname(path), target)
        .replaceAll("\\", "/")
        .replace(/^(?!\.\.\/)/, "./")
        .replace(/\.ts$/, ".js");
      const start = pos + '"'.length;
      return result.slice(0, start) + specifier +
        result.slice(start + fileName.length);
    },
    text,
  );
}

function createHost(): ts.CompilerHost {
  const members = Object.assign({}, ...readMembers().map((m) => m.entries));
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (path) => {
    const text = ts.sys.readFile(path);
    return text && /(?<!\.d)\.ts$/.test(path)
      ? rewriteImports(path, text, members)
      : text;
  };
  return host;
}

/** Writes `esm/` and `script/` into `folder`. Throws on a type error. */
export function compile(folder: string): void {
  const host = createHost();
  const entries = readEntries().map(({ module }) => join(root, `${module}.ts`));
  const formats = { esm: ts.ModuleKind.ES2022, script: ts.ModuleKind.CommonJS };
  for (const [name, module] of Object.entries(formats)) {
    const options = { ...OPTIONS, module, outDir: join(folder, name) };
    const program = ts.createProgram(entries, options, host);
    const errors = name === "esm" ? ts.getPreEmitDiagnostics(program) : [];
    const all = [...errors, ...program.emit().diagnostics];
    if (all.length) {
      throw new Error(`Cannot build:\n${ts.formatDiagnostics(all, host)}`);
    }
  }
}
