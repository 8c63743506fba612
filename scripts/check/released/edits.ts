import ts from "typescript";

/** Puts `text` in place of a stretch of a source file. */
export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** A node's text, with the edits that `change` asks for. An outer edit wins. */
export function editText(
  root: ts.Node,
  change: (node: ts.Node) => Edit | undefined,
): string {
  const source = root.getSourceFile().text;
  let result = "";
  let done = root.getStart();
  function visit(node: ts.Node): void {
    if (node.end <= done) return;
    const edit = change(node);
    if (edit) {
      result += source.slice(done, edit.start) + edit.text;
      done = edit.end;
    }
    ts.forEachChild(node, visit);
  }
  visit(root);
  return result + source.slice(done, root.end);
}
