/** Compiles the members with TypeScript, to a file per module. */
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { readMembers, root } from "../workspace.ts";
import { readEntries } from "./manifest.ts";
import { COMPILER_OPTIONS } from "./options.ts";

/** Ours, over those that dnt 0.43 always sets. */
const OPTIONS: ts.CompilerOptions = {
  strict: true,
  isolatedModules: true,
  useDefineForClassFields: true,
  allowSyntheticDefaultImports: true,
  declaration: true,
  types: [],
  newLine: ts.NewLineKind.LineFeed,
  rootDir: root,
  ...ts.convertCompilerOptionsFromJson(COMPILER_OPTIONS, root).options,
};

const FORMATS: Record<string, ts.CompilerOptions> = {
  esm: {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  },
  script: {
    module: ts.ModuleKind.CommonJS,
    moduleResolution: ts.ModuleResolutionKind.Node10,
    esModuleInterop: true,
  },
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
      if (!members[fileName] && !fileName.startsWith(".")) return result;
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
  for (const [name, format] of Object.entries(FORMATS)) {
    const options = { ...OPTIONS, ...format, outDir: join(folder, name) };
    const program = ts.createProgram(entries, options, host);
    const errors = name === "esm" ? ts.getPreEmitDiagnostics(program) : [];
    const all = [...errors, ...program.emit().diagnostics];
    if (all.length) {
      throw new Error(`Cannot build:\n${ts.formatDiagnostics(all, host)}`);
    }
  }
}
