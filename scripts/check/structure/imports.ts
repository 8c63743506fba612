import ts from "typescript";

export interface Import {
  specifier: string;
  /** Whether it names only types, and so is gone at run time. */
  isType: boolean;
}

function namesOnlyTypes(
  node: ts.ImportDeclaration | ts.ExportDeclaration,
): boolean {
  const clause = ts.isImportDeclaration(node) ? node.importClause : node;
  if (!clause) return false;
  if (clause.isTypeOnly) return true;
  const list = ts.isImportClause(clause)
    ? !clause.name && clause.namedBindings
    : clause.exportClause;
  return !!list && "elements" in list && list.elements.length > 0 &&
    list.elements.every(({ isTypeOnly }) => isTypeOnly);
}

/** What a module imports or exports from, by statement or by `import()`. */
export function findImports(text: string): Import[] {
  const imports: Import[] = [];
  function add(specifier: ts.Node | undefined, isType: boolean): void {
    if (specifier && ts.isStringLiteralLike(specifier)) {
      imports.push({ specifier: specifier.text, isType });
    }
  }
  function visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
      add(node.moduleSpecifier, namesOnlyTypes(node));
    } else if (ts.isImportTypeNode(node)) {
      add((node.argument as ts.LiteralTypeNode).literal, true);
    } else if (
      ts.isCallExpression(node) &&
      node.expression.kind === ts.SyntaxKind.ImportKeyword
    ) add(node.arguments[0], false);
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile("module.ts", text, ts.ScriptTarget.Latest));
  return imports;
}
