/** Scroll scenes with real input, real windows and other libraries. */
import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { type Page, pageTest } from "../drivers/mod.ts";

declare const dom: typeof import("@lissom/dom");
declare const kit: typeof import("./_kit.ts");
// deno-lint-ignore no-explicit-any
declare const peer: any, held: any;

const PAGE = `<style>body { margin: 0 } section { height: 100vh }</style>
  <section></section><section id="a"><div id="b" style="width: 100px">Text</div></section>
  <section></section><section id="c"></section>`;

async function open(page: Page, html = PAGE) {
  await page.open(html);
  await page.load("dom", 'export * from "lissom/dom";');
  await page.load("kit", 'export * from "./tests/browser/scroll/_kit.ts";');
  await page.evaluate(() => void Object.assign(globalThis, { held: {} }));
}

pageTest(
  "a window that shrinks at the page's end has the height of a fresh load",
  async (page) => {
    const build = () => {
      const width = () => document.documentElement.clientWidth;
      const slide = dom.tween("#b", { x: () => width() - 100 });
      dom.linkScroll(slide, {
        target: "#a",
        pin: true,
        end: () => `+=${width()}`,
      });
      dom.pin("#c", { distance: "150%" });
      scrollTo(0, 1e5);
      return kit.frames(3);
    };
    const read = async () => {
      await kit.frames(4);
      return [kit.pageHeight(), kit.x(document.querySelector("#b")!)];
    };
    await open(page);
    await page.evaluate(build);
    await page.resize(500, 400);
    const shrunk = await page.evaluate(read);
    await open(page);
    await page.evaluate(build);
    assertEquals(shrunk, await page.evaluate(read));
    const width = await page.evaluate(() =>
      document.documentElement.clientWidth
    );
    assertEquals(shrunk, [4 * 400 + width + 600, width - 100]);
  },
);

pageTest(
  "a phone's address bar causes no scroll write and no step",
  async (page) => {
    await open(page, PAGE.replace("100vh", "600px"));
    const before = await page.evaluate(async () => {
      const real = matchMedia;
      globalThis.matchMedia = (query) =>
        real(query.replace("(pointer: coarse)", "all"));
      held.slide = dom.tween("#b", { x: 100 });
      dom.linkScroll(held.slide, {
        target: "#a",
        pin: true,
        start: "top 20%",
        end: "+=150%",
      });
      await kit.go(900);
      held.scrolls = 0;
      addEventListener("scroll", () => held.scrolls++);
      return [held.slide.progress, scrollY, kit.pageHeight(), 0];
    });
    await page.resize(800, 656);
    assertEquals(
      await page.evaluate(async () => {
        await kit.frames(5);
        return [held.slide.progress, scrollY, kit.pageHeight(), held.scrolls];
      }),
      before,
    );
  },
);

pageTest(
  "a smooth scroll to an anchor arrives though scenes are made on its way",
  async (page) => {
    await open(
      page,
      `${PAGE}<section id="d"></section><style>html { scroll-behavior: smooth }</style>`,
    );
    await page.evaluate(async () => {
      location.hash = "c";
      await kit.until(() => scrollY > 0);
      held.slide = dom.tween("#b", { x: 100 });
      dom.linkScroll(held.slide, { target: "#a" });
      dom.pin("#d");
      dom.watchScroll("section", { onEnter() {} });
    });
    await page.waitFor(() => scrollY === 1800 && held.slide.progress === 1);
  },
);

pageTest(
  "React inserts, reorders and removes the siblings of a pinned section",
  async (page) => {
    await open(page, "<style>body { margin: 0 }</style><main></main>");
    await page.load(
      "peer",
      `export { createElement } from "react"; export { flushSync } from "react-dom";
    export { createRoot } from "react-dom/client";`,
    );
    const seen = await page.evaluate(async () => {
      const main = document.querySelector("main")!;
      const root = peer.createRoot(main);
      const render = (ids: string) =>
        peer.flushSync(() =>
          root.render([...ids].map((id) =>
            peer.createElement("section", {
              id,
              key: id,
              style: { height: 700 },
            })
          ))
        );
      render("abc");
      const pinned = document.querySelector("#b")!;
      const stop = dom.pin(pinned, { distance: 500 });
      const seen = [];
      for (const ids of ["axbyc", "cyxba", "bac"]) {
        render(ids);
        await kit.frames(3);
        const start = ids.indexOf("b") * 700;
        for (const past of [490, 600]) {
          scrollTo(0, start + past);
          seen.push(kit.top(pinned));
        }
        seen.push(
          kit.pageHeight() - ids.length * 700,
          pinned.parentNode === main,
        );
      }
      render("ac");
      await kit.until(() => kit.pageHeight() === 1400);
      stop();
      return [seen, main.children.length];
    });
    assertEquals(seen, [Array(3).fill([0, -100, 500, true]).flat(), 2]);
  },
);

pageTest("a pinned, snapping scene keeps in step with Lenis", async (page) => {
  await open(page);
  await page.load("peer", 'export { default as Lenis } from "lenis";');
  await page.evaluate(async () => {
    held.lenis = new peer.Lenis({ autoRaf: true });
    held.slide = dom.tween("#b", { x: 1000 });
    dom.linkScroll(held.slide, {
      target: "#a",
      pin: true,
      end: "+=1000",
      snap: 0.5,
    });
    await kit.frames(3);
    held.lenis.resize();
    held.drift = [];
    addEventListener("scroll", () => {
      if (scrollY < 600 || scrollY > 1600) return;
      const lag = held.slide.progress * 1000 - (scrollY - 600);
      held.drift.push(
        Math.abs(kit.top(document.querySelector("#a")!)),
        Math.abs(lag),
      );
    });
  });
  await page.evaluate(() =>
    new Promise((onComplete) =>
      held.lenis.scrollTo(1000, { duration: 0.6, onComplete })
    ).then(() => {})
  );
  await page.waitFor(() => Math.abs(scrollY - 1100) < 1);
  await page.waitFor(() =>
    Math.abs(kit.x(document.querySelector("#b")!) - 500) < 1.5
  );
  await page.wheel(300, 300, 0, 120);
  await page.waitFor(() => Math.abs(scrollY - 1600) < 1);
  const drift = await page.evaluate(() => held.drift as number[]);
  assert(drift.length > 2);
  assertAlmostEquals(Math.max(...drift), 0, 1);
});

pageTest(
  "a snap yields to the wheel and to keys, and a step leads on to the next point",
  async (page) => {
    await open(page, '<div id="b" style="height: 9000px"></div>');
    await page.evaluate(async () => {
      dom.linkScroll(dom.tween("#b", { x: 10 }), {
        start: 1000,
        end: 7000,
        snap: 0.5,
      });
      await kit.go(0);
    });
    for (const type of ["wheel", "keydown", "touchstart"]) {
      const [from, to] = await page.evaluate(async (type) => {
        await kit.go(2600);
        await kit.until(() => scrollY > 2600);
        // A finger that stays down, so that no new snap begins.
        document.body.dispatchEvent(
          Object.assign(new Event(type), { touches: [0] }),
        );
        await kit.frames(3);
        const from = scrollY;
        await kit.frames(12);
        const to = scrollY;
        document.body.dispatchEvent(new Event("touchend"));
        await kit.until(() => scrollY === 4000);
        return [from, to];
      }, type);
      assertEquals(to, from);
    }
    await page.wheel(300, 300, 0, -100);
    await page.waitFor(() => Math.abs(scrollY - 1000) < 1);
    await page.keyboard.press("ArrowDown");
    await page.waitFor(() => Math.abs(scrollY - 4000) < 1);
  },
);

pageTest(
  "under reduced motion a link fades with the scroll, and only a pinned one moves",
  async (page) => {
    await open(page, `<h1 id="hero">Hero</h1><p id="card">Card</p>${PAGE}`);
    await page.evaluate(() => {
      const range = { end: 400, smooth: 60_000 };
      dom.linkScroll(dom.tween("#hero", { opacity: 0, x: -200 }), range);
      dom.linkScroll(dom.tween("#card", { opacity: [0, 1], x: [80, 0] }), {
        end: 400,
      });
      dom.linkScroll(dom.tween("#b", { x: 100 }), {
        pin: "#a",
        start: 0,
        end: 400,
      });
      held.read = async (offset: number) => {
        await kit.go(offset);
        await kit.frames(2);
        return ["#hero", "#card", "#b"].map((id) => document.querySelector(id)!)
          .map((
            element,
          ) => [kit.amount(element, "opacity"), Math.round(kit.x(element))]);
      };
    });
    const read = (offset: number) =>
      page.evaluate((offset) => held.read(offset), offset);
    await page.reduceMotion(true);
    assertEquals(await read(0), [[1, 0], [0, 0], [1, 0]]);
    assertEquals(await read(100), [[0.75, 0], [0.25, 0], [1, 25]]);
    await page.reduceMotion(false);
    assertEquals(await read(100), [[0.75, -50], [0.25, 60], [1, 25]]);
  },
  { needs: ["reducedMotion"] },
);

pageTest("stopping leaves no observer or listener", async (page) => {
  await open(page);
  const counts = await page.evaluate(async () => {
    const open = new Set<unknown>();
    for (
      const { prototype } of [
        ResizeObserver,
        MutationObserver,
        IntersectionObserver,
      ]
    ) {
      const { observe, disconnect } = prototype;
      prototype.observe = function (this: object, ...args: unknown[]) {
        open.add(this);
        Reflect.apply(observe, this, args);
      };
      prototype.disconnect = function () {
        open.delete(this);
        disconnect.call(this);
      };
    }
    const { addEventListener } = EventTarget.prototype;
    const signals: (AbortSignal | undefined)[] = [];
    const scope = dom.createScope();
    const [slide, fade] = [
      scope.tween("#b", { x: 9 }),
      scope.tween("#c", { opacity: 0 }),
    ];
    EventTarget.prototype.addEventListener = function (
      type,
      listener,
      options,
    ) {
      signals.push((options as AddEventListenerOptions)?.signal);
      addEventListener.call(this, type, listener, options);
    };
    dom.linkScroll(slide, {
      target: "#a",
      pin: true,
      smooth: true,
      snap: 0.5,
      markers: true,
    });
    dom.playInView(fade, "#c");
    dom.watchScroll("section", { scope });
    await kit.go(700);
    const live = () => [
      open.size,
      signals.filter((signal) => !signal?.aborted).length > 0,
    ];
    const before = live();
    scope.revert();
    await kit.frames(2);
    return [
      before,
      live(),
      document.querySelectorAll("[aria-hidden], section[style]").length,
    ];
  });
  assertEquals(counts, [[3, true], [0, false], 0]);
});
