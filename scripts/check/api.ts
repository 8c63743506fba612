/** The exported names and signatures, against the snapshot in api.txt. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { isPrivate, readAllEntries } from "../npm/manifest.ts";
import { run } from "./run.ts";

const SNAPSHOT = join(import.meta.dirname!, "api.txt");

/** Prints each declaration once, and where it is exported again only its name. */
function describeApi(folder: string): string {
  // In the workspace's order, which has a member before those that use it, but
  // with the entries that only members import last.
  const entries = readAllEntries().sort((a, b) =>
    +isPrivate(a) - +isPrivate(b)
  );
  const paths = entries.map(({ module }) =>
    join(folder, "esm", `${module}.d.ts`)
  );
  const program = ts.createProgram(paths, {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({
    removeComments: true,
    newLine: ts.NewLineKind.LineFeed,
  });
  const print = (node: ts.Node): string =>
    printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(
        /^(export )?(declare )?/,
        ts.isVariableDeclaration(node) ? "const " : "",
      );

  const homes = new Map<ts.Symbol, string>();
  return entries.map((entry, index) => {
    const title = isPrivate(entry) ? entry.jsr : entry.npm;
    const file = program.getSourceFile(paths[index]!);
    if (!file) throw new Error(`Nothing imports ${title}: remove that entry`);
    const module = checker.getSymbolAtLocation(file);
    const lines = (module ? checker.getExportsOfModule(module) : [])
      .sort((a, b) => a.name < b.name ? -1 : 1)
      .map((exported) => {
        const symbol = exported.flags & ts.SymbolFlags.Alias
          ? checker.getAliasedSymbol(exported)
          : exported;
        const home = homes.get(symbol);
        if (home) return `${exported.name} = ${home}`;
        homes.set(symbol, `${exported.name} of ${title}`);
        const text = symbol.declarations!.map(print).join("\n");
        return symbol.name === exported.name
          ? text
          : `${exported.name} = ${text}`;
      });
    return [`## ${title}`, "", ...lines, ""].join("\n");
  }).join("\n");
}

export function updateApi(folder: string): string {
  writeFileSync(SNAPSHOT, describeApi(folder));
  return "snapshot written";
}

export function checkApi(folder: string, scratch: string): void {
  const built = join(scratch, "api.txt");
  writeFileSync(built, describeApi(folder));
  try {
    run("git", ["diff", "--no-index", "--no-color", SNAPSHOT, built]);
  } catch (error) {
    const diff = (error as Error).message.replace(/^[^]*?(?=^@@)/m, "");
    throw new Error(
      `${diff}\nThe API has changed. If that is meant, run: npm run update:api`,
    );
  }
}
