/** Builds the site's files: writes out its pages, and has VitePress render them. */
import { cpSync, readFileSync, rmSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { run, tool } from "../scripts/check/run.ts";
import { listFiles, writeJson, writeText } from "../scripts/files.ts";
import { DOCS } from "./content/manual.ts";
import { gatherContent } from "./content/mod.ts";

export type SiteFiles = Map<string, string | Uint8Array<ArrayBuffer>>;

const SITE = import.meta.dirname!;
/** `.vitepress/config.ts` knows this folder too. */
const STAGE = join(SITE, ".stage");

/** A base path as VitePress wants it, with a slash at each end. */
export function readBase(given: string): string {
  const parts = given.trim().split("/").filter(Boolean);
  if (parts.every((part) => /^(?!\.+$)[\w.~-]+$/.test(part))) {
    return ["", ...parts, ""].join("/");
  }
  throw new Error(
    `The base must be a path such as /lissom/, received "${given}"`,
  );
}

/** The contents of each file, by its path below `base`. */
export async function generate(base = "/"): Promise<SiteFiles> {
  const { pages, sidebar, files } = await gatherContent();
  rmSync(STAGE, { recursive: true, force: true });
  try {
    for (const { path, summary, text, themed, settings } of pages) {
      const matter = JSON.stringify({ description: summary, ...settings });
      writeText(
        join(STAGE, "pages", `${path}.md`),
        `---\n${matter}\n---\n\n${themed ?? text}\n`,
      );
    }
    cpSync(join(DOCS, "images"), join(STAGE, "pages", "images"), {
      recursive: true,
    });
    writeJson(join(STAGE, "settings.json"), { base, sidebar });
    run(tool("vitepress"), ["build", SITE]);

    const out = join(STAGE, "out");
    const site: SiteFiles = new Map(files);
    for (const path of listFiles(out, "")) {
      if (!statSync(path).isFile()) continue;
      const name = relative(out, path).replaceAll("\\", "/");
      site.set(name, new Uint8Array(readFileSync(path)));
    }
    return site;
  } finally {
    rmSync(STAGE, { recursive: true, force: true });
  }
}
