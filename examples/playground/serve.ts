/** `npm start`: serves the playground on `PORT`, else on 8000 or a free port. */
import { serveFiles } from "./server.ts";
import { buildSite } from "./site.ts";

function fail(message: string): never {
  console.error(`Cannot serve the playground: ${message}`);
  Deno.exit(1);
}

const asked = Deno.env.get("PORT")?.trim();
if (asked && !(/^\d+$/.test(asked) && +asked <= 65535)) {
  fail(`PORT must be a whole number from 0 to 65535, received "${asked}"`);
}

const files = await buildSite();
let server: ReturnType<typeof serveFiles>;
try {
  server = serveFiles(files, asked ? +asked : 8000);
} catch (error) {
  if (!(error instanceof Deno.errors.AddrInUse)) throw error;
  server = asked ? fail(`port ${asked} is in use`) : serveFiles(files, 0);
}
console.log(`Lissom playground: http://127.0.0.1:${server.addr.port}/`);
