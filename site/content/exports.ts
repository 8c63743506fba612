/** Reads the public entries' exports and their JSDoc, with TypeScript. */
import { join } from "node:path";
import ts from "typescript";
import {
  type Entry,
  isPrivate,
  readAllEntries,
} from "../../scripts/npm/manifest.ts";
import { root } from "../../scripts/workspace.ts";

export interface Documented {
  /** Its declaration, without any body. */
  signature: string;
  /** Its JSDoc, without the margin. */
  comment: string;
}

export interface Export extends Documented {
  name: string;
  kind: "function" | "value" | "type";
  members: Documented[];
  /** The entry that documents it: of those that export it, the first. */
  home: { entry: Entry; name: string };
}

export interface Module {
  entry: Entry;
  comment: string;
  exports: Export[];
}

function strip(comment: string): string {
  return comment.slice("/**".length, -"*/".length)
    .replace(/^ *\* ?/gm, "").trim();
}

function commentsBefore(node: ts.Node): string[] {
  const { text } = node.getSourceFile();
  return (ts.getLeadingCommentRanges(text, node.getFullStart()) ?? [])
    .map(({ pos, end }) => text.slice(pos, end))
    .filter((comment) => comment.startsWith("/**"))
    .map(strip);
}

function commentOf(node: ts.Node): string {
  const owner = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  return commentsBefore(owner).findLast((text) => !text.includes("@module")) ??
    "";
}

/** Where what a caller need not know begins: a body, a value or the members. */
function endOfSignature(node: ts.Node): number {
  if (ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)) {
    return node.members.pos - "{".length;
  }
  const { body, initializer } = node as {
    body?: ts.Node;
    initializer?: ts.Node;
  };
  return (body ?? initializer)?.getFullStart() ?? node.end;
}

function describe(node: ts.Node): Documented {
  const signature = node.getSourceFile().text
    .slice(node.getStart(), endOfSignature(node))
    .replace(/^export (declare )?|[\s=;]+$/g, "")
    .replace(/^ *\/\/.*\n/gm, "");
  return {
    signature: (ts.isVariableDeclaration(node) ? "const " : "") + signature,
    comment: commentOf(node),
  };
}

function membersOf(node: ts.Node): Documented[] {
  if (!ts.isInterfaceDeclaration(node) && !ts.isClassDeclaration(node)) {
    return [];
  }
  return [...node.members].map(describe)
    .filter(({ signature }) => !/^(#|private |protected )/.test(signature));
}

function describeSymbol(symbol: ts.Symbol): Omit<Export, "name" | "home"> {
  const all = symbol.declarations ?? [];
  const overloads = all.filter((node) =>
    ts.isFunctionDeclaration(node) && !node.body
  );
  const parts = (overloads.length ? overloads : all).map(describe);
  return {
    kind: symbol.flags & ts.SymbolFlags.Function
      ? "function"
      : symbol.flags & ts.SymbolFlags.Value
      ? "value"
      : "type",
    signature: parts.map(({ signature }) => signature).join("\n"),
    comment: [...new Set(parts.map(({ comment }) => comment))].join("\n\n"),
    members: all.flatMap(membersOf),
  };
}

/** The public entries in the workspace's order, which has the basic ones first. */
export function readModules(): Module[] {
  const all = readAllEntries();
  const pathOf = ({ module }: Entry): string => join(root, `${module}.ts`);
  const entries = all.filter((entry) => !isPrivate(entry));
  const program = ts.createProgram(entries.map(pathOf), {
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    target: ts.ScriptTarget.ESNext,
    paths: Object.fromEntries(all.map((entry) => [entry.jsr, [pathOf(entry)]])),
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const homes = new Map<ts.Symbol, Export["home"]>();

  return entries.map((entry) => {
    const file = program.getSourceFile(pathOf(entry))!;
    const module = checker.getSymbolAtLocation(file);
    const exports = (module ? checker.getExportsOfModule(module) : [])
      .sort((a, b) => a.name.localeCompare(b.name, "en"))
      .map((exported): Export => {
        const { name, flags } = exported;
        const symbol = flags & ts.SymbolFlags.Alias
          ? checker.getAliasedSymbol(exported)
          : exported;
        if (!homes.has(symbol)) homes.set(symbol, { entry, name });
        return { name, home: homes.get(symbol)!, ...describeSymbol(symbol) };
      });
    const comment = (commentsBefore(file)[0] ?? "").replace("@module", "");
    return { entry, comment: comment.trim(), exports };
  });
}
