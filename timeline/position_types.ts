/**
 * Text without its spaces.
 *
 * @internal
 */
type Compact<Text extends string> = Text extends `${infer Head} ${infer Tail}`
  ? Compact<`${Head}${Tail}`>
  : Text;

/**
 * `Whole` if `Amount` is a time or a percentage, or is not known to be none.
 *
 * @internal
 */
type IfAmount<Amount extends string, Whole> = string extends Amount ? Whole
  : Lowercase<Amount> extends
    `${number}${"" | "ms" | "s" | "min" | "%"}` | `${number}:${string}` ? Whole
  : Amount extends `${number}${"" | "ms" | "s" | "min" | "%"}` ? Whole
  : never;

/**
 * A place in a timeline: a time, `"<"`, `">"` or a label, or an offset from one
 * of those or from the end. Text with a malformed offset fails to compile.
 */
export type CheckedPosition<Text extends string> =
  | number
  | (Compact<Text> extends "<" | ">" ? Text
    : Compact<Text> extends `${string}${"+" | "-"}=${infer Amount}`
      ? IfAmount<Amount, Text>
    : Compact<Text> extends `${"<" | ">"}${"+" | "-"}${infer Amount}`
      ? IfAmount<Amount, Text>
    : Compact<Text> extends `${"<" | ">"}${infer Amount}`
      ? IfAmount<Amount, Text>
    : Text);
