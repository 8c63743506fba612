/** The manual as plain text, in the form that llmstxt.org proposes. */
import { blocks, type Page } from "./page.ts";

/** `llms.txt`, `llms-full.txt`, and each page's Markdown beside its HTML. */
export function textFiles(
  home: Page,
  sections: Record<string, Page[]>,
  others: Page[],
): Map<string, string> {
  const plain = ({ text }: Page): string =>
    text.replace(/^<!-- [^]*?-->\n+| \{#\w+\}$/gm, "").trim() + "\n";
  const pages = [home, ...Object.values(sections).flat()];
  const index = blocks(
    "# Lissom",
    `> ${home.summary}`,
    "Times are in milliseconds. [llms-full.txt](llms-full.txt) has all of these pages in one file.",
    ...Object.entries(sections).flatMap(([title, pages]) => [
      `## ${title}`,
      pages.map(({ path, title, summary }) =>
        `- [${title}](${path}.md): ${summary}`
      ).join("\n"),
    ]),
  );
  return new Map([
    ["llms.txt", index + "\n"],
    ["llms-full.txt", pages.map(plain).join("\n")],
    ...[...pages, ...others].map((page) =>
      [`${page.path}.md`, plain(page)] as const
    ),
  ]);
}
