/** Writes users' text into a style sheet so that it stays text. */
import { invalid } from "@lissom/scheduler/internal";

/** An escape, a string, a bare `url()`, a comment's opening, or one character. */
const TOKEN =
  /\\[^\n\r\f]|"(?:[^"\\\n\r\f]|\\[^\n\r\f])*"|'(?:[^'\\\n\r\f]|\\[^\n\r\f])*'|url\([^\s"'()\\]*\)|\/\*|[^]/gi;
/** What could end a declaration, a rule or a `<style>`, or open a comment. */
const UNSAFE = /\\?([<>{};&*])|\\[^]/g;

function toHex(character: string): string {
  return `\\${character.codePointAt(0)!.toString(16)} `;
}

/** Any text as one identifier. */
export function escapeName(name: string): string {
  return name.replace(/^\d|^-(?=\d|$)|[^\w-]/gu, toHex);
}

/**
 * A value or a selector that cannot reach beyond its place. In strings, what is
 * unsafe is escaped. Outside them it has no use, and is refused.
 */
export function confine(name: string, text: string): string {
  const refuse = (): never =>
    invalid("export CSS", name, "CSS that stays within its rule", text);
  const open: string[] = [];
  const result = text.replace(TOKEN, (token) => {
    if (/^(\/\*|[<{};!@&"'\\])$/.test(token)) refuse();
    if (token === "(" || token === "[") open.push(token === "(" ? ")" : "]");
    if ((token === ")" || token === "]") && open.pop() !== token) refuse();
    return token.length === 1 ? token : token.replace(
      UNSAFE,
      (match, character) => character ? toHex(character) : match,
    );
  });
  return open.length ? refuse() : result;
}
