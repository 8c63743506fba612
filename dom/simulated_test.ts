import { assertEquals, assertThrows } from "@std/assert";
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { createTestScheduler } from "@lissom/scheduler";
import { createScope, drawStroke, getValue, responsive, set } from "./mod.ts";

const WINDOWS = {
  jsdom: () => new JSDOM().window,
  "happy-dom": () => new Window(),
};

const HTML =
  `<style>#a { transform: translate(-50%, -50%); transition: all 1s }</style>
  <div id="a"><p>5</p><input value="1"><video></video></div>
  <svg><circle r="1" transform="rotate(45 9 9)"></circle><path d="M0 0H9"></path></svg>`;

function simulate(title, run) {
  for (const [name, open] of Object.entries(WINDOWS)) {
    Deno.test(`in ${name}, ${title}`, async () => {
      const window = open();
      const { document } = window;
      const getComputedStyle = (element) => window.getComputedStyle(element);
      Object.assign(globalThis, { document, getComputedStyle });
      try {
        document.body.innerHTML = HTML;
        const scheduler = createTestScheduler();
        const scope = createScope({ scheduler, defaults: { duration: 100 } });
        const find = (selector) => document.querySelector(selector);
        const play = () => [30, 40, 1000].forEach((ms) => scheduler.tick(ms));
        run({ window, scope, find, play });
      } finally {
        delete globalThis.document;
        delete globalThis.getComputedStyle;
        await (window.happyDOM ?? window).close();
      }
    });
  }
}

simulate(
  "styles end at their end values, and revert",
  ({ scope, find, play }) => {
    const ends = {
      opacity: "0.5",
      height: "auto",
      width: "50%",
      color: "rgb(1, 2, 3)",
      padding: "1px 2px",
      display: "flex",
      translate: "4px 5%",
      "clip-path": "circle(9px at top)",
      "box-shadow": "0 0 4px red",
      "z-index": "3",
      "--gap": "2em",
    };
    const move = scope.tween("#a", { ...ends, scale: 2 }, {
      from: { height: 0 },
    });
    play();
    const { style } = find("#a");
    const names = Object.keys(ends);
    assertEquals(move.state, "finished");
    assertEquals(
      names.map((name) => style.getPropertyValue(name)),
      Object.values(ends),
    );
    assertEquals(style.transform, "translate(-50%, -50%) scale(2, 2)");
    scope.revert();
    assertEquals(find("#a").getAttribute("style"), null);
  },
);

simulate(
  "shapes, text and scrolling end at theirs",
  ({ window, scope, find, play }) => {
    scope.timeline()
      .to("circle", { r: 5, cx: 2, x: 3, fill: "red", attr: { y: 4 } })
      .to("path", drawStroke())
      .to("p", { textContent: 50 }, { round: true })
      .to("input", { value: 9 })
      .to("video", { volume: 0.5 })
      .to(["#a", window], { scrollTop: 70 })
      .play();
    play();
    assertEquals([
      ["r", "cx", "y"].map((name) => find("circle").getAttribute(name)),
      find("path").style.getPropertyValue("stroke-dasharray"),
      [find("p").textContent, find("input").value, find("video").volume],
      [find("#a").scrollTop, find("html").scrollTop],
    ], [["5", "2", "4"], "none", ["50", "9", 0.5], [70, 70]]);
  },
);

simulate(
  "set, getValue, clear and responsive work",
  ({ scope, find, play }) => {
    set("p", { x: 4, opacity: 0 });
    assertEquals([getValue("p", "x"), getValue("p", "opacity")], [4, 0]);
    scope.tween("input", { y: 5, width: 9 }, { clear: true });
    scope.tween("video", {}, { from: { y: 5, opacity: 0, height: 0 } });
    play();
    assertEquals(
      ["input", "video"].map((name) => find(name).getAttribute("style")),
      [null, null],
    );
    let seen;
    const conditions = {
      wide: "(min-width: 9px)",
      roomy: { container: "#a", minWidth: 9 },
    };
    responsive(conditions, (_, matches) => seen = matches)();
    assertEquals(seen, { wide: false, roomy: false });
    assertThrows(() => set("p", { autoAlpha: 0 }), TypeError, "use opacity");
  },
);
