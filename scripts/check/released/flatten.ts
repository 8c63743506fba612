/** Gathers the declarations that some entries need into one module's text. */
import ts from "typescript";
import { type Edit, editText } from "./edits.ts";

/** How a name that another package exports is written without an import. */
function foreignName(alias: ts.Symbol): string | undefined {
  const node = alias.declarations?.[0];
  const from = ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier
    .getText();
  if (!node || !from || from.startsWith('".')) return;
  return ts.isImportSpecifier(node)
    ? `import(${from}).${(node.propertyName ?? node.name).text}`
    : `import(${from})`;
}

/**
 * Each entry, given as the path of its `.d.ts` file by name, becomes a
 * namespace. Declarations that share a name get a number.
 */
export function flatten(entries: Record<string, string>): string {
  const program = ts.createProgram(Object.values(entries), {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const names = new Map<ts.Symbol, string>();

  /** The name in the result, for what our own modules declare at their top. */
  function nameOf(symbol: ts.Symbol | undefined): string | undefined {
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) {
      return foreignName(symbol) ?? nameOf(checker.getAliasedSymbol(symbol));
    }
    const node = symbol?.declarations?.[0];
    if (!node || node.getSourceFile().fileName.includes("/node_modules/")) {
      return;
    }
    const statement = ts.isVariableDeclaration(node)
      ? node.parent.parent
      : node;
    if (!statement.parent || !ts.isSourceFile(statement.parent)) return;
    if (!names.has(symbol)) {
      const twins = [...names.keys()].filter(({ name }) =>
        name === symbol.name
      );
      names.set(symbol, symbol.name + (twins.length ? twins.length + 1 : ""));
    }
    return names.get(symbol);
  }

  function print(declaration: ts.Node): string {
    const text = editText(declaration, (node): Edit | undefined => {
      const name = ts.isImportTypeNode(node) ? node.qualifier : node;
      const text = name && ts.isIdentifier(name) &&
        nameOf(checker.getSymbolAtLocation(name));
      if (!text) return;
      const query = ts.isImportTypeNode(node) && node.isTypeOf ? "typeof " : "";
      return { start: node.getStart(), end: name.end, text: query + text };
    });
    return ts.isVariableDeclaration(declaration)
      ? `declare const ${text};`
      : text.replace(/^export /, "");
  }

  const namespaces = Object.entries(entries).map(([entry, path]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path)!)!;
    const list = checker.getExportsOfModule(module).map((symbol) => {
      const name = nameOf(symbol);
      return name === symbol.name ? name : `${name} as ${symbol.name}`;
    });
    return `export namespace ${entry} { export { ${list.sort()} }; }`;
  });
  const declarations: string[] = [];
  // Printing one declaration adds those that it names.
  for (const symbol of names.keys()) {
    declarations.push(...symbol.declarations!.map(print));
  }
  const text = [...declarations, ...namespaces, "export {};"].join("\n");
  return ts.createPrinter({ removeComments: true }).printFile(
    ts.createSourceFile("api.d.ts", text, ts.ScriptTarget.Latest),
  );
}
