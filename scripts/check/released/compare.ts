/** Finds what a program written against one API would miss in another. */
import { join } from "node:path";
import ts from "typescript";
import { root } from "../../workspace.ts";
import type { Fault } from "./faults.ts";
import { Relation } from "./relation.ts";
import { SAMPLES, withSample } from "./samples.ts";

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  module: ts.ModuleKind.Preserve,
  target: ts.ScriptTarget.ESNext,
  types: [],
};

/** The standard libraries take longer to parse than all else. */
const libraries = new Map<string, ts.SourceFile | undefined>();

function createProgram(texts: Map<string, string>): ts.Program {
  const host = ts.createCompilerHost(OPTIONS);
  const { getSourceFile } = host;
  host.getSourceFile = (path, version) => {
    const text = texts.get(path);
    if (text) return ts.createSourceFile(path, text, version);
    if (!libraries.has(path)) libraries.set(path, getSourceFile(path, version));
    return libraries.get(path);
  };
  return ts.createProgram([...texts.keys()], OPTIONS, host);
}

/** A type's name must take as many arguments as it did, and need no more. */
function compareArity(old: ts.Symbol, now: ts.Symbol): Fault {
  const [before, after] = [old, now].map((symbol) => {
    const node = symbol.declarations![0] as ts.DeclarationWithTypeParameters;
    const all = ts.getEffectiveTypeParameterDeclarations(node);
    return { most: all.length, least: all.filter((p) => !p.default).length };
  });
  if (after!.most < before!.most) return ": takes fewer type arguments";
  if (after!.least > before!.least) return ": needs more type arguments";
}

/** Takes two texts from `flatten`, and returns a line for each broken export. */
export function findBreaks(
  released: string,
  current: string,
  samples: string[] = SAMPLES,
): string[] {
  const texts = new Map<string, string>();
  const pairs = samples.map((sample) =>
    [released, current].map((api) => {
      const path = join(root, `api${texts.size}.d.ts`).replaceAll("\\", "/");
      texts.set(path, withSample(api, sample));
      return path;
    })
  );
  const program = createProgram(texts);
  const checker = program.getTypeChecker();
  const relation = new Relation(checker);

  /** By names such as `lissom_dom.tween`. */
  function exportsOf(path: string): Map<string, ts.Symbol> {
    const file = checker.getSymbolAtLocation(program.getSourceFile(path)!)!;
    return new Map(
      checker.getExportsOfModule(file).flatMap((entry) =>
        checker.getExportsOfModule(entry).map((alias) =>
          [
            `${entry.name}.${alias.name}`,
            checker.getAliasedSymbol(alias),
          ] as const
        )
      ),
    );
  }

  function compareExports(old: ts.Symbol, now: ts.Symbol | undefined): Fault {
    const kind =
      ts.SymbolFlags[old.flags & ts.SymbolFlags.Value ? "Value" : "Type"];
    if (!now?.declarations || !(now.flags & kind)) return ": is gone";
    if (kind === ts.SymbolFlags.Value) {
      const [before, after] = [old, now].map(checker.getTypeOfSymbol);
      return relation.compare(before!, after!, "out");
    }
    // Which way a type may change depends on its use, so the functions that
    // use it answer for the types of its members.
    const [before, after] = [old, now].map(checker.getDeclaredTypeOfSymbol);
    const gone = old.flags & ts.SymbolFlags.Interface &&
      before!.getProperties().find(({ name }) =>
        !after!.getProperties().some((member) => member.name === name)
      );
    return gone ? `.${gone.name}: is gone` : compareArity(old, now);
  }

  const breaks = new Map<string, string>();
  for (const pair of pairs) {
    const [before, after] = pair.map(exportsOf);
    for (const [name, symbol] of before!) {
      if (breaks.has(name)) continue;
      const fault = compareExports(symbol, after!.get(name));
      if (fault) breaks.set(name, name + fault);
    }
  }
  return [...breaks.values()];
}
