/** Linked playbacks as scroll-driven CSS, against the links themselves. */
import {
  type ElementScope,
  linkScroll,
  type ScrollLinkOptions,
  toCss,
} from "@lissom/dom";
import { amount, gap, go, near, scoped, stage, throws, x } from "./_kit.ts";

const CONTENT = `<p id="c" style="height: 20px; margin: 0"></p>${gap(980)}
  <section id="a" style="height: 300px"><div id="b" class="box"></div></section>${
  gap(1500)
}`;
const SUPPORTED = CSS.supports("animation-timeline: view()");

function storyOf(scope: ElementScope, moved: string) {
  return scope.timeline({ native: false })
    .to(moved, { opacity: [0.2, 1] }, { duration: 300, ease: "cubicOut" }, 100)
    .to(moved, { x: [0, 60] }, { duration: 200, repeat: 2, yoyo: true }, 200)
    .to(moved, { width: [100, 200] }, { duration: 250, repeat: 1 }, 0)
    .to({ n: 0 }, { n: 1 }, { duration: 1000 }, 0);
}

function adopt(css: string) {
  document.body.append(
    Object.assign(document.createElement("style"), { textContent: css }),
  );
}

/** Checks that the sheet alone shows what the link did, along the scroll. */
async function agrees(
  scope: ElementScope,
  moved: string,
  options: ScrollLinkOptions,
  pane?: Element,
) {
  const element = document.querySelector(moved)!;
  const sweep = async () => {
    const seen = [];
    for (const offset of [0, 530, 710, 870, 1030, 1190, 1410]) {
      await go(offset, pane);
      seen.push(
        amount(element, "opacity") * 100,
        x(element),
        amount(element, "width"),
      );
    }
    return seen;
  };
  const story = storyOf(scope, moved);
  linkScroll(story, options);
  const css = toCss(story);
  const due = SUPPORTED ? await sweep() : Array(7).fill([100, 60, 200]).flat();
  story.revert();
  adopt(css);
  near(await sweep(), due, 0.6);
}

export const cases = scoped({
  async "exported CSS follows the page as the link does, or shows the end"(
    scope,
  ) {
    const table: [string, ScrollLinkOptions][] = [
      ["#b", {}],
      ["#b", { start: 400, end: "+=150%" }],
      ["#a", { target: "#a", range: "contain" }],
      ["#b", { target: "#a", start: "top 80%", end: "bottom top+=40" }],
      ["#c", { target: "#a", start: "center bottom", end: "+=100%" }],
    ];
    for (const [moved, options] of table) {
      stage(CONTENT);
      await agrees(scope, moved, options);
    }
  },

  async "exported CSS follows a pane, from inside and from outside"(scope) {
    const table: [string, ScrollLinkOptions][] = [
      ["#d", { container: "#pane" }],
      ["#b", { target: "#a", start: "top bottom", end: "+=500" }],
    ];
    for (const [moved, options] of table) {
      stage(
        `<div id="d" class="box"></div><div id="pane" style="height: 400px; overflow: hidden auto">${CONTENT}</div>`,
      );
      await agrees(scope, moved, options, document.querySelector("#pane")!);
    }
  },

  async "what an exported link fades out is readable where it cannot play"(
    scope,
  ) {
    const { b } = stage(CONTENT);
    const exit = scope.tween(b, { opacity: 0, x: -300 });
    linkScroll(exit, { end: 500 });
    const css = toCss(exit);
    exit.revert();
    adopt(css);
    await go(250);
    near([amount(b, "opacity"), x(b)], SUPPORTED ? [0.5, -150] : [1, 0]);
  },

  async "an exported scale replaces the style sheet's scale property"(scope) {
    const { b } = stage(CONTENT, "#b { scale: 0 }");
    const grow = scope.tween(b, { scale: 1 });
    linkScroll(grow, { end: 500 });
    const css = toCss(grow);
    grow.revert();
    adopt(css);
    await go(250);
    near(b.getBoundingClientRect().width, SUPPORTED ? 50 : 100);
  },

  "what CSS cannot express is refused by name"(scope) {
    const refuses = (options: ScrollLinkOptions, text: string) => {
      const move = scope.tween("#b", { x: 10 });
      linkScroll(move, { target: "#a", ...options });
      throws(() => toCss(move), TypeError, text);
      move.cancel();
    };
    stage(CONTENT);
    refuses({ pin: true }, "pin needs a script");
    refuses({ smooth: true }, "smooth needs a script");
    refuses({ snap: 0.5 }, "snap needs a script");
    refuses({ end: () => "+=5" }, "a function as end needs a script");
    refuses({ start: 100 }, "start must be relative to the target");
    stage(`<div style="overflow: hidden">${CONTENT}</div>`);
    refuses({}, "overflow: clip");
    stage(`<div style="overflow: auto; height: 300px">${CONTENT}</div>`);
    refuses({ start: "top 80%" }, "start must be at a side of the view");
  },
});
