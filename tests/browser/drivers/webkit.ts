/** WebKitGTK's MiniBrowser, through WebDriver, on a virtual display. */
import { Buffer } from "node:buffer";
import { existsSync, readdirSync } from "node:fs";
import { findProgram } from "../../../scripts/programs.ts";
import { poll } from "./poll.ts";
import { inputByActions } from "./actions.ts";
import type { Driver, Tab } from "./driver.ts";

type Send = <T>(method: string, path: string, body?: object) => Promise<T>;

const SCREEN = "3840x2400x24";

/**
 * With no window manager, the window under the pointer has the focus. The
 * pointer rests at the screen's centre, and this puts the toolbar there.
 */
const CORNER = { x: 1918, y: 1198 };

function findMiniBrowser() {
  if (!existsSync("/usr/lib")) return;
  return findProgram([], "MINIBROWSER_PATH") ??
    readdirSync("/usr/lib")
      .flatMap((folder) =>
        ["webkit2gtk-4.1", "webkit2gtk-4.0", "webkitgtk-6.0"]
          .map((api) => `/usr/lib/${folder}/${api}/MiniBrowser`)
      )
      .find((path) => existsSync(path));
}

function freePort() {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  return listener.addr.port;
}

function client(base: string): Send {
  return async (method, path, body) => {
    const response = await fetch(base + path, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (response.ok) return value;
    throw new Error(`WebKit refused ${path}: ${value.error} ${value.message}`);
  };
}

/** MiniBrowser has one window, which each test takes over in turn. */
function tabOf(send: Send): Tab {
  const run = (expression: string) =>
    send<string>("POST", "/execute/sync", {
      script: `return ${expression}`,
      args: [],
    });
  async function goto(url: string) {
    await run("document.isLeft = true");
    await send("POST", "/url", { url });
    const arrived = '!document.isLeft && document.readyState !== "loading"';
    await poll(() => run(arrived).catch(() => ""), `${url} opens`);
  }
  return {
    ...inputByActions((actions) => send("POST", "/actions", { actions })),
    goto,
    run,
    async resize(width, height) {
      const [barWidth, barHeight] = JSON.parse(
        await run(
          "`[${outerWidth - innerWidth},${outerHeight - innerHeight}]`",
        ),
      );
      await send("POST", "/window/rect", {
        ...CORNER,
        width: width + barWidth,
        height: height + barHeight,
      });
    },
    screenshot: async () =>
      Buffer.from(await send<string>("GET", "/screenshot"), "base64"),
    async close() {
      await send("DELETE", "/actions");
      await goto("about:blank");
    },
  };
}

export const webkit: Driver = {
  name: "webkit",
  lacks: ["touch", "reducedMotion", "narrowViewport"],
  missing: () =>
    findProgram(["WebKitWebDriver"]) && findProgram(["Xvfb"]) &&
      findMiniBrowser()
      ? undefined
      : "needs WebKitWebDriver, MiniBrowser and Xvfb",
  async launch() {
    const started: Deno.ChildProcess[] = [];
    function start(program: string, options: Deno.CommandOptions) {
      const quiet = { stdin: "null", stdout: "null", stderr: "null" } as const;
      started.push(new Deno.Command(program, { ...quiet, ...options }).spawn());
      return started.at(-1)!;
    }
    async function stop() {
      for (const child of started.reverse()) await child[Symbol.asyncDispose]();
    }

    try {
      // Xvfb picks a free display and prints its number.
      const xvfb = start("Xvfb", {
        args: `-displayfd 1 -screen 0 ${SCREEN} -nolisten tcp`.split(" "),
        stdout: "piped",
      });
      const { value } = await xvfb.stdout.getReader().read();
      const port = freePort();
      start("WebKitWebDriver", {
        args: ["--host=127.0.0.1", `--port=${port}`],
        env: {
          DISPLAY: `:${new TextDecoder().decode(value).trim()}`,
          GDK_BACKEND: "x11",
          NO_AT_BRIDGE: "1",
        },
      });
      const base = `http://127.0.0.1:${port}`;
      await poll(
        () => client(base)("GET", "/status").catch(() => false),
        "WebKitWebDriver answers",
      );
      const alwaysMatch = {
        // With "eager" too, each command would wait for a late image.
        pageLoadStrategy: "none",
        timeouts: { script: 180_000 },
        "webkitgtk:browserOptions": {
          binary: findMiniBrowser(),
          args: ["--automation"],
        },
      };
      const { sessionId } = await client(base)<{ sessionId: string }>(
        "POST",
        "/session",
        { capabilities: { alwaysMatch } },
      );
      const send = client(`${base}/session/${sessionId}`);
      return {
        newTab: () => Promise.resolve(tabOf(send)),
        close: () => send("DELETE", "").finally(stop),
      };
    } catch (error) {
      await stop();
      throw error;
    }
  },
};
