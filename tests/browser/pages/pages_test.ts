import { assert, assertEquals } from "@std/assert";
import { caseTests, type Page, pageTest } from "../drivers/mod.ts";

declare const dom: typeof import("@lissom/dom");

caseTests(
  "elements respect the page's own CSS",
  import.meta.resolve("./_cases.ts"),
  { bothPaths: true },
);

async function open(page: Page, html: string) {
  await page.open(html);
  await page.load("dom", 'export * from "@lissom/dom";');
}

pageTest(
  "a scroll tween yields to the wheel, along its own axis",
  async (page) => {
    await open(page, '<div style="height: 90000px; width: 90000px"></div>');
    await page.evaluate(() => {
      const slow = { duration: 600_000 };
      globalThis.runs = [
        dom.tween(window, { scrollTop: 60_000 }, slow),
        dom.tween(window, { scrollLeft: 60_000 }, slow),
      ];
    });
    await page.waitFor(() => scrollY > 3);
    await page.wheel(100, 100, 0, 120);
    await page.waitFor(() => runs[0].state !== "playing");
    const states = await page.evaluate(() => runs.map((run) => run.state));
    assertEquals(states, ["replaced", "playing"]);
  },
);

pageTest(
  "a scroll tween yields to a press on the scroll bar, and not on the content",
  async (page) => {
    await open(
      page,
      `<div id="list" style="position: fixed; inset: 0; width: 200px;
        height: 200px; overflow-y: scroll">
        <div style="width: 100px; height: 90000px"></div>
      </div>`,
    );
    await page.evaluate(() => {
      globalThis.run = dom.tween(list, { scrollTop: 60_000 }, {
        duration: 600_000,
      });
    });
    await page.waitFor(() => list.scrollTop > 3);
    await page.mouse.click(50, 50);
    assertEquals(await page.evaluate(() => run.state), "playing");
    await page.mouse.click(196, 100);
    await page.waitFor(() => run.state === "replaced");
  },
);

pageTest(
  "responsive reverts and sets up again as a condition changes",
  async (page) => {
    const html = '<main style="width: 300px; padding: 50px"><p>a</p></main>';
    await open(page, html);
    await page.evaluate(() => {
      globalThis.log = [];
      globalThis.halt = dom.responsive({
        wide: "(min-width: 700px)",
        roomy: { container: "main", minWidth: 350 },
      }, (scope, { wide, roomy }) => {
        log.push(`${wide} ${roomy} ${document.querySelector("p").outerHTML}`);
        scope.tween("p", { x: [10, 99], opacity: 0 }, { duration: 600_000 });
        return () => log.push("clean");
      });
    });
    await page.resize(600, 600);
    await page.waitFor(() => log.length === 3);
    await page.evaluate(() => {
      document.querySelector("main").style.width = "400px";
    });
    await page.waitFor(() => log.length === 5);
    await page.evaluate(() => halt());
    assertEquals(await page.evaluate(() => log), [
      "true false <p>a</p>",
      "clean",
      "false false <p>a</p>",
      "clean",
      "false true <p>a</p>",
      "clean",
    ]);
  },
);

pageTest("unknown options of responsive and createScope warn", async (page) => {
  await open(page, "<main></main>");
  const warnings = await page.evaluate(() => {
    const seen = [];
    console.warn = (text) => seen.push(text);
    const big = { container: "main", minWidht: 5 };
    dom.responsive({ big }, () => {}, { rot: "main" })();
    const defaults = { native: false, clear: true };
    const scope = dom.createScope({ roots: "main", defaults });
    scope.tween("main", { x: 1 }, { protected: true });
    scope.timeline({ clear: true }).to("main", { y: 1 }).to({ n: 0 }, { n: 1 });
    scope.set("main", { z: 1 });
    scope.revert();
    return seen;
  });
  assertEquals(warnings, [
    'Lissom responsive: unknown option "rot"; use root',
    'Lissom responsive: unknown option "minWidht"; use minWidth',
    'Lissom createScope: unknown option "roots"; use root',
  ]);
}, { browsers: ["chromium"] });

pageTest(
  "each call takes its path, and a native one asks for no frames",
  async (page) => {
    const css = "<style>p { height: 9px; transition: all 1s }</style>";
    await open(page, `${css}<svg><circle r="1"/></svg>${"<p></p>".repeat(3)}`);
    await page.load("kit", 'export * from "./tests/browser/_dom_kit.ts";');
    const seen = await page.evaluate(async () => {
      const slow = { duration: 600_000 };
      const tween = (props, options = {}, target = "p") => () =>
        dom.tween(target, props, { ...slow, ...options });
      const calls = {
        parts: tween({ x: 9, xPercent: 9, rotate: 9, scale: 2 }),
        fade: tween({ opacity: [0, 1], y: [9, 0] }, { delay: dom.stagger(5) }),
        spring: tween({ x: 9 }, {
          spring: true,
          duration: undefined,
          speed: 1e-3,
        }),
        loop: tween({ filter: "blur(2px)" }, { repeat: -1, yoyo: true }),
        blend: tween({
          translate: "5% 9px",
          clipPath: ["circle(0)", "circle(9px at top)"],
        }),
        timeline: () =>
          dom.timeline({ defaults: slow }).to("p", { x: 9 }).to("p", { y: 9 })
            .play(),
        forced: tween({ height: 20 }, { native: true }),
        listened: tween({ x: 9 }, { onUpdate() {} }),
        refused: tween({ x: 9 }, { native: false }),
        layout: tween({ height: 20 }),
        custom: tween({ "--n": 1 }),
        attribute: tween({ r: 9 }, {}, "circle"),
      };
      const request = requestAnimationFrame;
      let requests = 0;
      globalThis.requestAnimationFrame = (callback) => {
        requests++;
        return request(callback);
      };
      const counts = {};
      for (const [name, call] of Object.entries(calls)) {
        const playback = call();
        await kit.frames(3);
        requests = 0;
        await kit.frames(2);
        counts[name] = [
          dom.animationsOf(playback).length,
          Math.min(requests - 2, 2),
        ];
        playback.revert();
      }
      return counts;
    });
    // The native animations of three elements, and how many of two frames it asks for.
    assertEquals(seen, {
      parts: [3, 0],
      fade: [6, 0],
      spring: [3, 0],
      loop: [3, 0],
      blend: [6, 0],
      timeline: [3, 0],
      forced: [3, 0],
      listened: [3, 2],
      refused: [0, 2],
      layout: [0, 2],
      custom: [0, 2],
      attribute: [0, 2],
    });
  },
);

pageTest(
  "a brief crowd stays scripted, and a follower goes native once it rests",
  async (page) => {
    await open(page, "<p>o</p>".repeat(257));
    const seen = await page.evaluate(async () => {
      const all = [...document.querySelectorAll("p")];
      const slow = { duration: 600_000 };
      const brief = { duration: 2000 };
      const frame = () => new Promise(requestAnimationFrame);
      const count = () => document.getAnimations().length;
      const each = (list) => list.map((p) => dom.tween(p, { x: 9 }, brief));
      // Time stands still, however slow the machine is.
      const follow = async (aim) => {
        const now = performance.now();
        performance.now = () => now;
        for (let x = 0; x < 3; x++) await void aim(x);
        delete performance.now;
      };
      const calls = {
        few: () => dom.tween(all.slice(1), { x: 9 }, brief),
        crowd: () => dom.tween(all, { x: 9 }, brief),
        fewCalls: () => each(all.slice(1)),
        manyCalls: () => each(all),
        long: () => dom.tween(all, { x: 9 }, { duration: 2001 }),
        slowed: () => dom.tween(all, { x: 9 }, { ...brief, speed: 0.5 }),
        forced: () => dom.tween(all, { x: 9 }, { ...brief, native: true }),
        replaced: () => follow((x) => dom.tween(all[0], { x }, slow)),
        retargeted() {
          const move = dom.tween(all[0], { x: 9 }, slow);
          return follow((x) => move.retarget({ x }));
        },
      };
      const counts = {};
      for (const [name, call] of Object.entries(calls)) {
        const made = call();
        const follows = made instanceof Promise;
        await (follows && made);
        counts[name] = [count()];
        if (follows) {
          while (!count()) await frame();
          counts[name].push(count());
        }
        dom.cancelTweens(all);
        await frame();
        const calm = performance.now() + 100;
        while (await frame() < calm);
      }
      return counts;
    });
    // The native animations as the call's microtasks end, and once a follower rests.
    assertEquals(seen, {
      few: [256],
      crowd: [0],
      fewCalls: [256],
      manyCalls: [0],
      long: [257],
      slowed: [257],
      forced: [257],
      replaced: [0, 1],
      retargeted: [0, 1],
    });
  },
);

pageTest(
  "a follower reads no style, and overrules a transition that came meanwhile",
  async (page) => {
    await open(page, "<p>o</p>");
    const reads = await page.evaluate(async () => {
      const p = document.querySelector("p");
      const { getComputedStyle } = globalThis;
      const now = performance.now();
      const counts = [];
      let count = 0;
      // It has moved already, so there is no start to read from the page.
      dom.set(p, { x: 5 });
      performance.now = () => now;
      globalThis.getComputedStyle = (own) => (count++, getComputedStyle(own));
      for (let x = 1; x <= 6; x++) {
        if (x === 6) p.style.transition = "transform 600s";
        count = 0;
        globalThis.move = dom.tween(p, { x: x * 100 }, { duration: 600_000 });
        await undefined;
        counts.push(count);
      }
      globalThis.getComputedStyle = getComputedStyle;
      delete performance.now;
      return counts;
    });
    assert(reads[0] > 0);
    assertEquals(reads.slice(2), [0, 0, 0, 0]);
    await page.waitFor(() =>
      document.getAnimations().some((own) => !own.transitionProperty)
    );
    const end = await page.evaluate(() => {
      move.finish();
      const { transform } = getComputedStyle(document.querySelector("p"));
      return [new DOMMatrix(transform).e, document.getAnimations().length];
    });
    assertEquals(end, [600, 0]);
  },
);

pageTest(
  "set shows at once over a follower and a transition that has just come",
  async (page) => {
    await open(page, "<p>o</p>");
    const shown = await page.evaluate(async () => {
      const p = document.querySelector("p");
      const now = performance.now();
      performance.now = () => now;
      dom.set(p, { x: 5 });
      for (let x = 10; x < 15; x++) await void dom.tween(p, { x });
      p.style.transition = "transform 600s";
      dom.set(p, { x: 70 });
      await undefined;
      delete performance.now;
      return new DOMMatrix(getComputedStyle(p).transform).e;
    });
    assertEquals(shown, 70);
  },
);

pageTest(
  "springs that share an easing each keep their own ends and pace",
  async (page) => {
    await open(page, "<p>o</p>".repeat(8));
    const shown = await page.evaluate(() => {
      const all = [...document.querySelectorAll("p")];
      all.forEach((p, i) => {
        const spring = { stiffness: i % 4 === 2 ? 400 : 100 };
        dom.tween(p, { x: 50 + i % 4 * 50 }, { spring, native: i < 4 })
          .pause().seek(120);
      });
      return [
        document.getAnimations().length,
        all.map((p) => new DOMMatrix(getComputedStyle(p).transform).e),
      ];
    });
    const [count, places] = shown;
    assertEquals(count, 4);
    places.slice(4).forEach((due, i) => {
      assert(due > 10 && Math.abs(places[i] - due) < 0.2, `${places}`);
    });
  },
);

pageTest(
  "elements that share their keyframes each keep their own time and parts",
  async (page) => {
    const turned = '<p style="transform: rotate(30deg)">o</p>';
    await open(page, `<p>o</p><p>o</p>${turned}<p>o</p>`.repeat(10));
    const [worst, ...animations] = await page.evaluate(() => {
      const all = [...document.querySelectorAll("p")];
      const runs = [true, false].map((native, half) => {
        const defaults = { duration: 400, ease: "cubicOut" };
        const run = dom.timeline({ native, defaults });
        all.slice(half * 20, half * 20 + 20).forEach((p, i) => {
          const ease = i % 4 === 3 ? "quadIn" : undefined;
          run.to(p, { x: 100 }, i * 70).to(
            p,
            { y: 50 },
            { ease },
            i * 70 + 200,
          );
        });
        return run;
      });
      let worst = 0;
      for (let time = 0; time < 2000; time += 45) {
        for (const run of runs) run.seek(time);
        const shown = all.map((p) =>
          new DOMMatrix(getComputedStyle(p).transform)
        );
        shown.slice(20).forEach(({ b, e, f }, i) => {
          const own = shown[i];
          worst = Math.max(worst, Math.hypot(own.b - b, own.e - e, own.f - f));
        });
      }
      const edges = document.getAnimations().flatMap(({ effect }) => {
        const { delay, endTime } = effect.getComputedTiming();
        return [delay, endTime].map(Math.round);
      });
      return [
        worst,
        edges.length / 2,
        [...new Set(edges)].sort((a, b) => a - b),
      ];
    });
    assert(worst < 0.15, `${worst}`);
    // They start and end together, since each such moment costs a frame.
    assertEquals(animations, [20, [0, 1000, 1930]]);
  },
);

pageTest(
  "reduced motion rests a loop as it is turned on, and shows a toast",
  async (page) => {
    await open(
      page,
      '<p id="spinner">o</p><p id="toast" style="opacity: 0">Saved</p>',
    );
    await page.evaluate(() => {
      globalThis.spin = dom.tween("#spinner", { rotate: 360 }, { repeat: -1 });
    });
    await page.waitFor(() => document.getAnimations().length === 1);
    await page.reduceMotion(true);
    await page.waitFor(() => !document.getAnimations().length);
    await page.evaluate(() => {
      globalThis.notice = dom.timeline({ defaults: { duration: 600_000 } })
        .to("#toast", { opacity: 1, y: [20, 0] })
        .to("#toast", { opacity: 0 }, "+=600000")
        .play();
    });
    await page.waitFor(() => getComputedStyle(toast).opacity === "1");
    assert(await page.evaluate(() => notice.state === "playing"));
  },
  { needs: ["reducedMotion"] },
);
