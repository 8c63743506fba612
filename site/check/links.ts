/** Follows every link of the built pages, to its file and its anchor. */
import type { SiteFiles } from "../generate.ts";

const ORIGIN = "http://site.invalid";

export function textOf(files: SiteFiles, name: string): string {
  const body = files.get(name)!;
  return typeof body === "string" ? body : new TextDecoder().decode(body);
}

/** The values of an attribute, in all the tags of a page. */
function valuesOf(html: string, attribute: string): string[] {
  const pattern = new RegExp(`\\s(?:${attribute})="([^"]*)"`, "g");
  return (html.match(/<\w[^<>]*>/g) ?? [])
    .flatMap((tag) => [...tag.matchAll(pattern)].map((match) => match[1]!));
}

/** A line for each dead link. Links to other sites are not followed. */
export function findDeadLinks(files: SiteFiles, base: string): string[] {
  const pages = [...files.keys()].filter((name) => name.endsWith(".html"));
  const ids = new Map(
    pages.map((name) => [name, valuesOf(textOf(files, name), "id")]),
  );

  function isDead(link: string, from: string): boolean {
    // In an example, such a link may be a route, or lead to what a script makes.
    if (from.startsWith("live/") && link.startsWith("#")) return false;
    const { origin, pathname, hash } = new URL(link, ORIGIN + base + from);
    if (origin !== ORIGIN) return false;
    const name = pathname.replace(/\/$/, "/index.html").slice(base.length);
    if (!pathname.startsWith(base) || !files.has(name)) return true;
    const id = decodeURIComponent(hash.slice(1));
    return id !== "" && ids.get(name)?.includes(id) === false;
  }

  const linksOf = (name: string): string[] =>
    name === "llms.txt"
      ? textOf(files, name).match(/(?<=\]\()[^)]+/g) ?? []
      : valuesOf(textOf(files, name), "href|src");
  return [...pages, ...files.has("llms.txt") ? ["llms.txt"] : []]
    .flatMap((name) =>
      [...new Set(linksOf(name))]
        .filter((link) => isDead(link, name))
        .map((link) => `${name}: dead link to ${link}`)
    );
}
