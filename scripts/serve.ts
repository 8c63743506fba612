/** A web server on loopback, for the pages that scripts open in Chromium. */

const TYPES: Record<string, string> = {
  html: "text/html",
  js: "text/javascript",
};

export interface Server extends AsyncDisposable {
  url: string;
}

/** Serves what `read` returns for each path, on a free port. */
export function serve(read: (path: string) => string | undefined): Server {
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen(): void {} },
    (request) => {
      const path = new URL(request.url).pathname.replace(/\/$/, "/index.html");
      const body = read(path);
      return new Response(body, {
        status: body === undefined ? 404 : 200,
        headers: {
          "content-type": `${TYPES[path.split(".").pop()!]}; charset=utf-8`,
          // An isolated page gets a timer of 5 µs in place of 100 µs.
          "cross-origin-opener-policy": "same-origin",
          "cross-origin-embedder-policy": "require-corp",
        },
      });
    },
  );
  return {
    url: `http://127.0.0.1:${server.addr.port}/`,
    [Symbol.asyncDispose]: () => server.shutdown(),
  };
}
