/** Serves files from memory, to this machine alone. */

const TYPES: Record<string, string> = {
  css: "text/css",
  html: "text/html",
  js: "text/javascript",
  svg: "image/svg+xml",
};

/** With port 0, the system picks a free one. */
export function serveFiles(
  files: ReadonlyMap<string, string>,
  port: number,
): Deno.HttpServer<Deno.NetAddr> {
  const options = { hostname: "127.0.0.1", port, onListen(): void {} };
  return Deno.serve(options, ({ url }) => {
    const name = new URL(url).pathname.slice(1) || "index.html";
    if (!files.has(name)) return new Response("Not found", { status: 404 });
    return new Response(files.get(name), {
      headers: {
        "content-type": `${TYPES[name.split(".").pop()!]}; charset=utf-8`,
        "cache-control": "no-cache",
      },
    });
  });
}
