/** A page of the site, and the pieces of Markdown that pages are made of. */

export interface Page {
  /** Its address below the base, without the extension: `recipes/modal`. */
  path: string;
  title: string;
  /** A sentence of plain text, for search engines and `llms.txt`. */
  summary: string;
  /** What it says, as Markdown that needs no theme. */
  text: string;
  /** What the generator gets, where that is more than `text`. */
  themed?: string;
  /** VitePress's front matter. */
  settings?: Record<string, unknown>;
}

/** A code block, whose fence is longer than any inside it. */
export function codeBlock(info: string, code: string): string {
  const ticks = (code.match(/`{3,}/g) ?? []).map((run) => run.length);
  const fence = "`".repeat(Math.max(2, ...ticks) + 1);
  return `${fence}${info}\n${code.trimEnd()}\n${fence}`;
}

/** Joins the parts that are there, with a blank line between each two. */
export function blocks(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join("\n\n");
}

const CODE_BLOCK = /^ *(`{3,})(\w*)[^`\n]*\n([^]*?)^ *\1`*$/gm;

export interface Part {
  text: string;
  /** Set for a code block, with its language and what it holds. */
  block?: { language: string; code: string };
}

/** Cuts Markdown into its code blocks and the prose between them. */
export function splitCode(markdown: string): Part[] {
  const parts: Part[] = [];
  let end = 0;
  for (const match of markdown.matchAll(CODE_BLOCK)) {
    parts.push({ text: markdown.slice(end, match.index) }, {
      text: match[0],
      block: { language: match[2]!, code: match[3]! },
    });
    end = match.index + match[0].length;
  }
  return [...parts, { text: markdown.slice(end) }];
}

/** Changes the prose, and leaves the code blocks as they are. */
export function mapProse(
  markdown: string,
  change: (prose: string) => string,
): string {
  return splitCode(markdown)
    .map(({ text, block }) => block ? text : change(text))
    .join("");
}

/** The first sentence of the first paragraph, without its markup. */
export function firstSentence(markdown: string): string {
  const paragraph = splitCode(markdown)
    .flatMap(({ text, block }) => block ? [] : text.trim().split(/\n{2,}/))
    .find((text) => /^[\w`[*]/.test(text)) ?? "";
  return paragraph
    .replace(/\[([^\]]*)\]\([^)]*\)/g, "$1")
    .replace(/`|\*\*/g, "")
    .replace(/\s+/g, " ")
    .replace(/(?<=[.?]) [^]*/, "");
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"{]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** The id of a heading, as GitHub makes it, so that a link works in both. */
export function slugOf(heading: string): string {
  return heading.trim().toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}
