/** `npm start`: serves the site on `PORT`, else on 8000 or a free port. */
import { serveFiles } from "../examples/playground/server.ts";
import { generate } from "./generate.ts";

function fail(message: string): never {
  console.error(`Cannot serve the site: ${message}`);
  Deno.exit(1);
}

const asked = Deno.env.get("PORT")?.trim();
if (asked && !(/^\d+$/.test(asked) && +asked <= 65535)) {
  fail(`PORT must be a whole number from 0 to 65535, received "${asked}"`);
}

// It listens first, so that a port in use is known before the long build.
const built = Promise.withResolvers<Awaited<ReturnType<typeof generate>>>();
let server: ReturnType<typeof serveFiles>;
try {
  server = serveFiles(built.promise, asked ? +asked : 8000);
} catch (error) {
  if (!(error instanceof Deno.errors.AddrInUse)) throw error;
  if (asked) fail(`port ${asked} is in use`);
  server = serveFiles(built.promise, 0);
}
console.log("Building the site...");
built.resolve(await generate().catch((error) => fail(error.message)));
console.log(`Lissom: http://127.0.0.1:${server.addr.port}/`);
