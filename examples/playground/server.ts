/** Serves files from memory, to this machine alone. */

type Files = ReadonlyMap<string, string | Uint8Array<ArrayBuffer>>;

const TYPES: Record<string, string> = {
  css: "text/css",
  html: "text/html",
  js: "text/javascript",
  json: "application/json",
  png: "image/png",
  svg: "image/svg+xml",
};

/** With port 0, the system picks a free one. Requests wait for the files. */
export function serveFiles(
  files: Files | Promise<Files>,
  port: number,
): Deno.HttpServer<Deno.NetAddr> {
  const options = { hostname: "127.0.0.1", port, onListen(): void {} };
  return Deno.serve(options, async ({ url }) => {
    const all = await files;
    const path = new URL(url).pathname.replace(/\/$/, "/index.html").slice(1);
    const found = [path, `${path}.html`].find((name) => all.has(name));
    const name = found ?? "404.html";
    const type = TYPES[name.split(".").pop()!] ?? "text/plain";
    return new Response(all.get(name) ?? "Not found", {
      status: found ? 200 : 404,
      headers: {
        "content-type": `${type}; charset=utf-8`,
        "cache-control": "no-cache",
      },
    });
  });
}
