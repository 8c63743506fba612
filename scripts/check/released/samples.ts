/**
 * Two copies of a conditional type cannot be compared while they are generic.
 * So each generic function is compared as it is for a few sample types.
 */
import ts from "typescript";
import { editText } from "./edits.ts";

export const SAMPLES: string[] = [
  "number",
  "string",
  '"intro+=100"',
  "{ x: number; color: string; shown: boolean; scale: { x: number } }",
  "{ x: number }[]",
  "Float32Array",
  "HTMLDivElement",
];

/** The type parameter of a function that a node refers to, if it does. */
function parameterOf(node: ts.Node): ts.TypeParameterDeclaration | undefined {
  if (!ts.isTypeReferenceNode(node)) return;
  const name = node.typeName.getText();
  for (let above = node.parent; above; above = above.parent) {
    const found = ts.isFunctionLike(above) &&
      above.typeParameters?.find((parameter) => parameter.name.text === name);
    if (found) return found;
  }
}

/** Gives each function's type parameters the sample, or else their constraint. */
export function withSample(api: string, sample: string): string {
  function argumentFor({ constraint }: ts.TypeParameterDeclaration): string {
    if (!constraint) return `(${sample})`;
    const limit = `(${fill(constraint)})`;
    return `(${sample} extends ${limit} ? ${sample} : ${limit})`;
  }

  const fill = (root: ts.Node): string =>
    editText(root, (node) => {
      const parameter = parameterOf(node);
      if (parameter) {
        const text = argumentFor(parameter);
        return { start: node.getStart(), end: node.end, text };
      }
      if (
        ts.isTypeParameterDeclaration(node) && ts.isFunctionLike(node.parent)
      ) {
        const { pos, end } = node.parent.typeParameters!;
        return { start: pos - 1, end: api.indexOf(">", end) + 1, text: "" };
      }
    });

  const file = ts.createSourceFile(
    "api.d.ts",
    api,
    ts.ScriptTarget.Latest,
    true,
  );
  return `${fill(file)}\ntype NoInfer<T> = T;`;
}
