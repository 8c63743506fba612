/** The server behind a test's page, on loopback. */

type Body = string | Uint8Array | Response;

/** Contents by path. A function can answer late, or with a status or headers. */
export type Files = Record<
  string,
  Body | ((request: Request) => Body | Promise<Body>)
>;

const TYPES: Record<string, string> = {
  css: "text/css; charset=utf-8",
  html: "text/html; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  json: "application/json",
  png: "image/png",
  svg: "image/svg+xml",
};

/** Keeps a page's error events, and its frames', in `uncaught` at the top. */
const WATCH = `<script>
for (const type of ["error", "unhandledrejection"]) {
  addEventListener(type, (event) => (top.uncaught ??= []).push(event));
}
document.currentScript.remove();
</script>`;

/** Makes a document of a fragment, and has either watched for errors. */
function watched(html: string) {
  const doctype = /^\s*<!doctype[^>]*>/i.exec(html)?.[0];
  return doctype
    ? doctype + WATCH + html.slice(doctype.length)
    : `<!doctype html>${WATCH}<body>${html}`;
}

export interface Site {
  url: string;
  files: Files;
  close(): Promise<void>;
}

export function startSite(): Site {
  const closing = new AbortController();
  const server = Deno.serve(
    { hostname: "127.0.0.1", port: 0, signal: closing.signal, onListen() {} },
    async (request) => {
      const path = new URL(request.url).pathname.replace(/\/$/, "/index.html");
      const file = site.files[path] ?? site.files[path.slice(1)];
      const body = typeof file === "function" ? await file(request) : file;
      if (body === undefined) return new Response(null, { status: 404 });
      if (body instanceof Response) return body;
      const extension = path.split(".").pop()!;
      const isPage = extension === "html" && typeof body === "string";
      return new Response(isPage ? watched(body) : body as BodyInit, {
        headers: {
          "content-type": TYPES[extension] ?? "application/octet-stream",
          "cache-control": "no-store",
        },
      });
    },
  );
  const site: Site = {
    url: `http://127.0.0.1:${server.addr.port}/`,
    files: {},
    // Aborts, since `shutdown()` would wait for a file that is held back.
    close() {
      closing.abort();
      return Promise.resolve();
    },
  };
  return site;
}
