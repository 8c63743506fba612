/** Writes the playground into a folder, for any static host. */
import { join } from "node:path";
import { buildSite } from "./site.ts";

const [folder] = Deno.args;
if (!folder) {
  console.error("Usage: deno run -A examples/playground/build.ts <folder>");
  Deno.exit(1);
}
const files = await buildSite();
Deno.mkdirSync(folder, { recursive: true });
for (const [name, text] of files) {
  Deno.writeTextFileSync(join(folder, name), text);
}
console.log(`Wrote ${files.size} files to ${folder}`);
