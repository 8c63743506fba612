/** `npm run build:site [-- --base /path/]`: writes the site to `site/dist/`. */
import { rmSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { writeText } from "../scripts/files.ts";
import { generate, readBase } from "./generate.ts";

const OUT = join(import.meta.dirname!, "dist");

try {
  const { values } = parseArgs({ options: { base: { type: "string" } } });
  const base = readBase(values.base ?? "/");
  const files = await generate(base);
  rmSync(OUT, { recursive: true, force: true });
  for (const [name, body] of files) writeText(join(OUT, name), body);
  console.log(`Wrote ${files.size} files to ${OUT}, to be served at ${base}`);
} catch (error) {
  console.error(`Cannot build the site: ${(error as Error).message}`);
  Deno.exit(1);
}
