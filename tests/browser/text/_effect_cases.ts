import {
  createScope,
  scrambleText,
  splitText,
  timeline,
  typeText,
} from "@lissom/dom";
import { createTestScheduler } from "@lissom/scheduler";
import { stagger } from "@lissom/timeline";
import { equal, frames, near, stage, throws, until } from "../_dom_kit.ts";
import {
  FONT,
  isSplit,
  paragraph,
  showing,
  warningsIn,
  withObserverCount,
} from "./_kit.ts";

/** What a visitor sees of an element, spaces aside. */
const seen = (element: Element) =>
  (isSplit(element) ? showing(element) : element.textContent).replace(
    /\s/g,
    "",
  );

const held = { autoplay: false };

export const cases = {
  "typing takes 50 ms a key, spaces included, and ends as plain text"() {
    const a = paragraph("Go <b>on</b> 👍🏽");
    const html = a.innerHTML;
    const scheduler = createTestScheduler();
    const typing = typeText(a, { scheduler });
    equal([typing.duration, a.textContent], [350, "Go on 👍🏽"]);
    for (const due of ["", "G", "Go", "Go", "Goo", "Goon", "Goon"]) {
      equal(seen(a), due);
      scheduler.tick(50);
    }
    equal([typing.state, a.innerHTML], ["finished", html]);
  },

  "typing can be sought and reversed"() {
    const a = paragraph("abcd");
    const scheduler = createTestScheduler();
    const typing = typeText(a, { duration: "0.4s", scheduler });
    for (
      const [time, due] of [[300, "abc"], [400, "abcd"], [100, "a"], [
        400,
        "abcd",
      ]]
    ) {
      typing.seek(time);
      equal(seen(a), due);
    }
    typing.reverse();
    scheduler.tick(200);
    equal(seen(a), "ab");
    scheduler.tick(200);
    equal(seen(a), "");
  },

  "nothing shows through a delay, and targets can be staggered"() {
    const { a, b } = stage("<p id=a>ab</p><p id=b>cdeg</p>", FONT);
    const typing = typeText("p", { delay: stagger(100), ...held });
    equal([seen(a), seen(b), typing.duration], ["", "", 300]);
    typing.seek(150);
    equal([seen(a), seen(b)], ["ab", "c"]);
  },

  "no letter moves while a sentence that wraps is typed"() {
    const a = paragraph("", "width:120px;text-align:center");
    const text = "Some words wrap around here";
    const typing = typeText(a, { text, caret: true, ...held });
    const boxes = () =>
      [a, ...a.querySelectorAll("lissom-char")]
        .map((element) => element.getBoundingClientRect());
    const first = boxes();
    equal(a.offsetHeight > 60, true);
    for (let time = 0; time < typing.duration; time += 50) {
      typing.seek(time);
      equal(boxes(), first);
    }
    typing.finish();
    equal(boxes(), first.slice(0, 1));
  },

  async "markup in text, a caret or chars stays text"() {
    const text = '<img src=x onerror="globalThis.ran=1">';
    const a = paragraph("Old");
    for (
      const effect of [
        typeText(a, { text, caret: text, ...held }),
        scrambleText(a, { text, chars: text, ...held }),
      ]
    ) {
      for (const point of ["50%", "100%"]) {
        effect.seek(point);
        equal([a.textContent, a.querySelector("img")], [text, null]);
      }
    }
    await frames(2);
    equal(globalThis.ran, undefined);
  },

  "a new text goes into the page's own node, and revert brings back the old"() {
    for (const effect of [typeText, scrambleText]) {
      for (const html of ["Old <b>text</b>", ""]) {
        const a = paragraph(html);
        const nodes = [...a.childNodes];
        const playback = effect(a, { text: "New", ...held }).seek("50%");
        equal(a.textContent, "New");
        playback.finish();
        equal([a.textContent, isSplit(a)], ["New", false]);
        playback.revert();
        equal(a.innerHTML, html);
        equal([...a.childNodes].map((node) => nodes.indexOf(node)), [
          ...nodes.keys(),
        ]);
      }
    }
  },

  "the caret follows the last key in either direction, and goes at the end"() {
    for (
      const [text, side, far] of [["ab c", "left", "right"], [
        "אב ג",
        "right",
        "left",
      ]]
    ) {
      const a = paragraph(text);
      const typing = typeText(a, { caret: true, ...held });
      const box = (name: string, index = 0) =>
        a.querySelectorAll(`lissom-${name}`)[index]?.getBoundingClientRect();
      equal(box("caret"), undefined);
      typing.seek(100);
      near(box("caret")[side], box("char", 1)[far], 0.25);
      typing.seek(150);
      near(box("caret")[side], box("char", 2)[side], 0.25);
      typing.seek(200);
      equal(a.innerHTML, text);
    }
  },

  "the caret of a loop waits at both ends"() {
    const a = paragraph("ab");
    const loop = { repeat: Infinity, yoyo: true, repeatDelay: 100 };
    const typing = typeText(a, { caret: "_", ...loop, ...held });
    for (const [time, due] of [[150, "ab"], [350, ""]]) {
      typing.seek(time);
      equal([seen(a), a.querySelector("lissom-caret").dataset.lissom], [
        due,
        "_",
      ]);
    }
  },

  "effects in a timeline show the same at a time, however it was reached"() {
    const a = paragraph("Old");
    const timing = { duration: 300, ...held };
    const story = timeline({ scheduler: createTestScheduler() })
      .add(typeText(a, { text: "abc", ...timing }), 100)
      .add(scrambleText(a, { text: "xyz", chars: "#", ...timing }), "+=100")
      .add(typeText(a, { text: "klm", ...timing }), "+=100");
    const due = {
      0: "",
      300: "ab",
      450: "abc",
      500: "abc",
      600: "x##",
      850: "xyz",
      1000: "k",
      1200: "klm",
    };
    const times = Object.keys(due).map(Number);
    for (const from of times) {
      for (const time of times) {
        story.seek(from).seek(time);
        equal([from, time, seen(a)], [from, time, due[time]]);
      }
    }
    story.revert();
    equal(a.innerHTML, "Old");
  },

  "the newest effect takes over, and keeps the text that was coming"() {
    const a = paragraph("Old");
    const scheduler = createTestScheduler();
    const first = typeText(a, { text: "New", scheduler });
    scheduler.tick(60);
    const second = scrambleText(a, { scheduler });
    scheduler.tick(1000);
    equal([first.state, second.state, a.innerHTML], [
      "replaced",
      "finished",
      "New",
    ]);
  },

  "text that the page writes between effects is the element's own"() {
    const a = paragraph("Old");
    typeText(a, { text: "New", ...held }).finish();
    a.textContent = "Mine";
    typeText(a, held).finish();
    equal(a.innerHTML, "Mine");
    const again = typeText(a, { text: "New", ...held }).finish();
    equal(a.innerHTML, "New");
    again.revert();
    equal(a.innerHTML, "Mine");
  },

  async "a new width keeps what has been typed"() {
    const a = paragraph("aaaa bbbb", "width:60px");
    typeText(a, held).seek(350);
    a.style.width = "auto";
    await until(() => {
      const chars = a.querySelectorAll("lissom-char");
      return chars[0].offsetTop === chars[7].offsetTop;
    });
    equal(seen(a), "aaaabb");
  },

  async "a hidden target shows what is due once it shows"() {
    const a = paragraph("abcd");
    a.hidden = true;
    typeText(a, held).seek(100);
    a.hidden = false;
    await until(() => seen(a) === "ab");
  },

  "an empty text and no target finish like any other"() {
    const scheduler = createTestScheduler();
    const effects = [typeText, scrambleText].flatMap((effect) => [
      effect(paragraph(""), { scheduler }),
      effect(".none", { scheduler }),
    ]);
    scheduler.tick(1000);
    equal(effects.map(({ state }) => state), Array(4).fill("finished"));
  },

  "an effect takes the place of a split"() {
    const a = paragraph("Old");
    splitText(a);
    typeText(a, { text: "New", ...held }).finish().revert();
    equal(a.innerHTML, "Old");
  },

  "a scramble starts as the old text, and settles from the first letter"() {
    const a = paragraph("Old", "width:max-content");
    const scramble = scrambleText(a, { text: "ab cd", chars: "👾", ...held });
    const widths = new Set();
    for (
      const [time, due] of [[1, "👾👾👾👾"], [500, "ab👾👾"], [1000, "abcd"]]
    ) {
      scramble.seek(time);
      equal(seen(a), due);
      widths.add(a.offsetWidth);
    }
    equal(widths.size, 1);
    equal(scramble.seek(0) && a.innerHTML, "Old");
  },

  "stand-ins depend on the seed and the step alone"() {
    const at = (options: object, ...times: number[]) => {
      const a = paragraph("ABCD abcd 12:34");
      const scramble = scrambleText(a, {
        duration: "10s",
        ...options,
        ...held,
      });
      for (const time of times) scramble.seek(time);
      return seen(a);
    };
    const first = at({}, 100);
    equal(/^[A-Z]{4}[a-z]{4}\d\d:\d\d$/.test(first), true);
    equal([at({}, 9000, 10_000, 0, 100), at({}, 149)], [first, first]);
    equal(at({ rate: 2 }, 100), at({ rate: 2 }, 499));
    const others = [at({}, 150), at({ seed: 1 }, 100), at({ seed: 0.5 }, 100)];
    equal(new Set([first, ...others]).size, 4);
  },

  "under reduced motion the text is whole in the first frame"() {
    for (const effect of [typeText, scrambleText]) {
      const a = paragraph("Old");
      const scheduler = createTestScheduler();
      effect(a, { text: "New", reducedMotion: "always", scheduler });
      scheduler.tick(1);
      equal(a.innerHTML, "New");
    }
  },

  async "a scope times an effect, and its revert leaves nothing"() {
    await withObserverCount((count) => {
      const { a, b } = stage(
        "<div id=a><p>Old</p><h2>Two</h2></div><p id=b>Out</p>",
      );
      const scheduler = createTestScheduler();
      const scope = createScope({ root: a, scheduler, speed: 0.5 });
      typeText("p", { text: "abcd", scope });
      scrambleText("h2", { text: "x", duration: 10, scope });
      equal(scope.playbacks.length, 2);
      scheduler.tick(200);
      equal([seen(a.firstChild), seen(a.lastChild), seen(b)], [
        "ab",
        "x",
        "Out",
      ]);
      scope.revert();
      equal([a.innerHTML, count()], ["<p>Old</p><h2>Two</h2>", 0]);
    });
  },

  "bad input throws before the page is touched"() {
    const a = paragraph("Old");
    const text = "New";
    throws(() => typeText(a, { text: 5 }), TypeError, "text must be a string");
    throws(() => typeText(a, { text, caret: 1 }), TypeError, "caret must be");
    throws(() => typeText(a, { text, duration: -1 }), RangeError, "duration");
    throws(() => typeText(a, { text, ease: "nope" }), Error, "nope");
    throws(() => typeText(null), TypeError, "Cannot type text: target");
    throws(() => scrambleText(a, { chars: "" }), TypeError, "chars must be");
    throws(() => scrambleText(a, { seed: NaN }), RangeError, "seed must be");
    throws(() => scrambleText(a, { rate: -1 }), RangeError, "rate must be");
    equal(a.innerHTML, "Old");
  },

  "an unknown option is warned of, under the call's name"() {
    const a = paragraph("Old");
    equal(
      warningsIn(() => {
        typeText(a, { cursor: true, ...held });
        scrambleText(a, { sead: 1, ...held });
      }),
      [
        'Lissom typeText: unknown option "cursor"; use caret',
        'Lissom scrambleText: unknown option "sead"; use seed',
      ],
    );
  },
};
