/** Writes the picture: `deno run -A examples/readme_picture/make.ts`. */
import { fileURLToPath } from "node:url";
import { makePicture, PICTURE_FILE } from "./picture.ts";

Deno.writeTextFileSync(PICTURE_FILE, makePicture());

// `deno fmt --check` covers SVG files too.
const { code } = new Deno.Command(Deno.execPath(), {
  args: ["fmt", "--quiet", fileURLToPath(PICTURE_FILE)],
  stderr: "inherit",
}).outputSync();
Deno.exit(code);
