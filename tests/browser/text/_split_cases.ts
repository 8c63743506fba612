import { createScope, playInView, splitText, tween } from "@lissom/dom";
import { createTestScheduler } from "@lissom/scheduler";
import {
  amount,
  equal,
  frames,
  near,
  stage,
  style,
  throws,
  until,
} from "../_dom_kit.ts";
import {
  drawn,
  FONT,
  isSplit,
  paragraph,
  warningsIn,
  withObserverCount,
} from "./_kit.ts";

const charsOf = (html: string) =>
  splitText(paragraph(html), { by: "chars" }).chars.map(drawn);
const wordsOf = (html: string, style?: string) =>
  splitText(paragraph(html, style), { by: "words" }).words.map(drawn);
const linesOf = (html: string, style?: string) =>
  splitText(paragraph(html, style), { by: "lines" }).lines.map(drawn);

/** In this font, ten characters fill a line. */
const TEN = `font-family:"DejaVu Sans Mono";width:10.5ch`.replaceAll('"', "'");
const SIX_WORDS = "aaaa bbbb cccc dddd eeee gggg";

/** Splits into lines that fade in over a second, on a clock of its own. */
function fadeLines(element: Element, options = {}) {
  const scheduler = createTestScheduler();
  const playbacks = [];
  const split = splitText(element, {
    by: "lines",
    animate({ lines }) {
      const from = { opacity: 0 };
      const timing = { from, duration: 1000, scheduler, ...options };
      playbacks.push(tween(lines, {}, timing));
      return playbacks.at(-1);
    },
  });
  const opacities = () => split.lines.map((line) => amount(line, "opacity"));
  return { split, scheduler, playbacks, opacities };
}

export const cases = {
  "by default, lines hold words and words hold letters"() {
    const { lines, words, chars } = splitText(paragraph("Go on,<br>now"));
    equal(lines.map(drawn), ["Goon,", "now"]);
    equal(words.map(drawn), ["Go", "on,", "now"]);
    equal(chars.map(drawn), [..."Goon,now"]);
    equal([chars[2].parentNode === words[1], lines[0].contains(words[1])], [
      true,
      true,
    ]);
  },

  "sizes are given in any order, case or spacing"() {
    for (const by of [["chars", "lines"], "Chars, LINES"]) {
      const { lines, words, chars } = splitText(paragraph("ab cd"), { by });
      equal([lines.length, words.length, chars.length], [1, 0, 4]);
    }
  },

  "a family emoji, a flag and a Devanagari syllable are one piece each"() {
    equal(charsOf("👨‍👩‍👧‍👦🇯🇵e\u0301"), ["👨‍👩‍👧‍👦", "🇯🇵", "e\u0301"]);
    equal(charsOf("कि क्षि"), ["कि", "क्षि"]);
  },

  "each letter of a ligature or an Arabic word is a piece"() {
    equal(charsOf("office").length, 6);
    equal(charsOf("سلام").length, 4);
  },

  "Chinese and Thai are split into words"() {
    equal(wordsOf("我们喜欢音乐。"), ["我们", "喜欢", "音乐。"]);
    equal(wordsOf("แมวกินปลา"), ["แมว", "กิน", "ปลา"]);
  },

  "a word stays whole across elements, and ends at a break or a picture"() {
    equal(wordsOf("un<b>believ</b>able <i>a</i> <i>b</i><br>c<img width=9>d"), [
      "unbelievable",
      "a",
      "b",
      "c",
      "d",
    ]);
  },

  "a strong across two lines is in both, and still bold"() {
    const a = paragraph("aaaa <strong>bbbb cccc</strong> dddd", TEN);
    const { lines, words } = splitText(a, { by: ["lines", "words"] });
    equal(lines.map(drawn), ["aaaabbbb", "ccccdddd"]);
    equal(
      words.map((word) => style(word.firstChild ?? word, "font-weight")),
      ["400", "700", "700", "400"],
    );
    equal(a.querySelectorAll("strong").length, 1);
  },

  "a first line of one word is a line"() {
    equal(linesOf("aaaaaaaaa bb cc", TEN), ["aaaaaaaaa", "bbcc"]);
  },

  "balanced lines break where the browser broke them"() {
    equal(linesOf("aa bb cc dd", TEN), ["aabbcc", "dd"]);
    equal(linesOf("aa bb cc dd", `${TEN};text-wrap:balance`), ["aabb", "ccdd"]);
  },

  "a soft hyphen is drawn only where the line breaks"() {
    equal(linesOf("aa&shy;bbbbb&shy;cccccc", TEN), ["aabbbbb-", "cccccc"]);
  },

  "raised and small text stays in its line, however tight the lines are"() {
    const html = "x<sup>2</sup> <big>b</big><br><small>c</small> H<sub>2</sub>";
    equal(linesOf(html, "line-height:.85"), ["x2b", "cH2"]);
  },

  "a selector splits every match, in order"() {
    stage("<h1>a b</h1><div><p>c</p><p>d</p></div>", FONT);
    equal(splitText("h1, div, p").lines.map(drawn), ["ab", "c", "d"]);
  },

  "scripts, controls and drawings are left alone"() {
    const a = paragraph(
      "a<style>x{}</style><textarea>b</textarea><select><option>c</select>" +
        "<svg><text y=20>d</text></svg><span hidden>e</span>",
    );
    equal(splitText(a).chars.map(drawn), ["a"]);
    equal(a.querySelector("textarea").value, "b");
  },

  "the page's rules for spans do not reach the pieces"() {
    const { a } = stage("<p id=a>ab</p>", "span, div { color: red }");
    equal(style(splitText(a).chars[0], "color"), "rgb(0, 0, 0)");
  },

  "nodes, text and size stay, and revert gives back the same HTML"() {
    const a = paragraph(`One <a href="#x">two <b>3</b></a><!-- -->4`, TEN);
    const all = () => [...a.childNodes, ...a.querySelector("a").childNodes];
    const [nodes, html] = [all(), a.outerHTML];
    const before = [a.textContent, a.offsetWidth, a.offsetHeight];
    const split = splitText(a, { mask: true });
    equal([a.textContent, a.offsetWidth, a.offsetHeight], before);
    equal(nodes.every((node) => all().includes(node)), true);
    split.revert();
    split.revert();
    equal(a.outerHTML, html);
    equal(all().every((node, index) => node === nodes[index]), true);
  },

  "nothing sticks out to make the page scroll"() {
    const a = paragraph(
      "The quick brown fox jumps over the lazy dog",
      "width:90px;overflow:auto",
    );
    splitText(a);
    equal([a.scrollWidth, a.scrollHeight], [90, a.clientHeight]);
  },

  "boxes side by side have lines of their own"() {
    equal(
      linesOf("<b style=float:left>a</b><i style=display:inline-block>b</i> c"),
      ["a", "bc"],
    );
  },

  async "revert leaves no observer, sheet or animation"() {
    document.adoptedStyleSheets = [];
    await withObserverCount(async (count) => {
      const { a, b } = stage("<p id=a>One</p><p id=b>Two</p>", "p{scale:2}");
      const first = fadeLines(a), second = splitText(b);
      equal(document.adoptedStyleSheets.length, 1);
      first.split.revert();
      equal(first.playbacks[0].state, "cancelled");
      equal(document.adoptedStyleSheets.length, 1);
      b.remove();
      second.revert();
      await frames(2);
      equal([count(), document.adoptedStyleSheets.length], [0, 0]);
      equal(document.getAnimations().length, 0);
    });
  },

  async "a new width makes new lines at the same progress"() {
    const a = paragraph(SIX_WORDS, TEN);
    const { split, scheduler, playbacks, opacities } = fadeLines(a);
    scheduler.tick(400);
    await frames(2);
    equal(playbacks.length, 1);
    a.style.width = "15.5ch";
    await until(() => split.lines.length === 2);
    near(opacities(), [0.4, 0.4]);
    equal(playbacks.map(({ state }) => state), ["cancelled", "playing"]);
    scheduler.tick(300);
    near(opacities(), [0.7, 0.7]);
  },

  async "a new font size is noticed in a box of fixed size"() {
    const a = paragraph(SIX_WORDS, "width:300px;height:300px");
    const split = splitText(a);
    a.style.fontSize = "80px";
    await until(() => split.lines.length === 6);
  },

  async "a finished animation stays at its end, and does not complete again"() {
    const a = paragraph(SIX_WORDS, TEN);
    let completions = 0;
    const { split, scheduler, opacities } = fadeLines(a, {
      onComplete: () => completions++,
    });
    scheduler.tick(1000);
    a.style.width = "auto";
    await until(() => split.lines.length === 1);
    scheduler.tick(100);
    equal([opacities(), completions], [[1], 1]);
  },

  async "an animation keeps its pause, direction and speed, or goes on waiting"() {
    const a = paragraph(SIX_WORDS, TEN);
    const { scheduler, playbacks, opacities } = fadeLines(a, {
      autoplay: false,
    });
    const resize = async (width: string) => {
      const count = playbacks.length;
      a.style.width = width;
      await until(() => playbacks.length > count);
    };
    await resize("400px");
    equal(playbacks[1].state, "idle");
    playbacks[1].seek(800).reverse().speed = 2;
    await resize("500px");
    scheduler.tick(100);
    near(opacities(), [0.6]);
    playbacks[2].pause();
    await resize("600px");
    equal(playbacks[3].state, "paused");
    near(opacities(), [0.6]);
  },

  "an animation can revert its split when it completes"() {
    const a = paragraph("One");
    const { split, scheduler } = fadeLines(a, {
      onComplete: () => split.revert(),
    });
    scheduler.tick(1000);
    equal(a.innerHTML, "One");
  },

  async "a reveal waits for its view across new splits, and plays only once"() {
    const a = paragraph(SIX_WORDS, `${TEN};margin-top:200vh`);
    const scheduler = createTestScheduler();
    let reveal;
    const split = splitText(a, {
      animate({ lines }) {
        const timing = { from: { opacity: 0 }, duration: 100, scheduler };
        playInView(reveal = tween(lines, {}, timing), a);
        return reveal;
      },
    });
    const opacityAt = async (width: string, lines: number) => {
      a.style.width = width;
      await until(() => split.lines.length === lines);
      await frames(3);
      scheduler.tick(50);
      return amount(split.lines[0], "opacity");
    };
    equal(await opacityAt("15.5ch", 2), 0);
    a.scrollIntoView();
    await until(() => reveal.state === "playing");
    scheduler.tick(100);
    equal(await opacityAt("auto", 1), 1);
  },

  async "a function from animate is called before each new split and on revert"() {
    const a = paragraph("One");
    const log = [];
    const split = splitText(a, {
      animate: () => (log.push("make"), () => log.push("clean")),
    });
    a.append(" two");
    await until(() => split.words.length === 2);
    split.revert();
    equal(log, ["make", "clean", "make", "clean"]);
  },

  async "without animate, a tween of the pieces carries on after a new split"() {
    const a = paragraph(SIX_WORDS, TEN);
    const split = splitText(a, { by: ["lines", "words"] });
    const { words } = split;
    const scheduler = createTestScheduler();
    tween(words, { opacity: 0 }, { duration: 100, scheduler });
    a.style.width = "auto";
    await until(() => split.lines.length === 1);
    scheduler.tick(50);
    near(amount(split.words[5], "opacity"), 0.5);
    equal(words.map((word) => word.isConnected), Array(6).fill(true));
  },

  async "text written to a node, appended or replaced is split, and kept on revert"() {
    const a = paragraph("One <b>two</b>");
    const [one, two] = [a.firstChild, a.lastChild.firstChild];
    const split = splitText(a);
    const shows = (text: string) =>
      until(() => split.words.map(drawn).join() === text);
    one.data = "Six ";
    await shows("Six,two");
    two.data = "";
    a.append("more");
    await shows("Six,more");
    a.textContent = "New";
    await shows("New");
    a.firstChild.data = "Last";
    split.revert();
    equal(a.innerHTML, "Last");
  },

  async "a colour that changes reaches letters in a line of several styles"() {
    const { a, b } = stage(
      "<p id=a>a <em id=b>b</em></p>",
      "em { color: red } .dark { color: lime } .dark em { color: blue }",
    );
    const { chars } = splitText(a);
    await frames(2);
    a.className = "dark";
    await until(() =>
      style(chars[1].firstChild, "color") === style(b, "color")
    );
    equal(style(chars[0], "color"), "rgb(0, 255, 0)");
  },

  async "a hidden target waits until it shows"() {
    for (
      const html of [
        "<p id=a><span id=b hidden>One two</span></p>",
        "<div id=b hidden><p id=a>One two</p></div>",
        "<p>Before <span id=a><i id=b hidden>One two</i></span></p>",
      ]
    ) {
      const { a, b } = stage(html, FONT);
      const { split, playbacks } = fadeLines(a);
      await frames(2);
      equal([split.lines, playbacks.length, a.textContent], [[], 0, "One two"]);
      b.hidden = false;
      await until(() => playbacks.length === 1);
      equal(split.lines.map(drawn), ["Onetwo"]);
    }
  },

  async "a target that is hidden for a while keeps its progress"() {
    const a = paragraph("One");
    const { scheduler, opacities } = fadeLines(a);
    scheduler.tick(300);
    a.hidden = true;
    await frames(2);
    a.hidden = false;
    await frames(2);
    near(opacities(), [0.3]);
  },

  async "an empty or detached target waits too"() {
    const a = paragraph(" ");
    const b = document.createElement("h1");
    b.textContent = "Late";
    const [first, second] = [splitText(a), splitText(b)];
    equal([first.chars, second.chars, splitText(".none").chars], [[], [], []]);
    a.append("Now");
    a.after(b);
    await until(() => first.chars.length === 3 && second.chars.length === 4);
    equal(style(second.chars[0], "position"), "absolute");
  },

  "a second split of an element replaces the first"() {
    const a = paragraph("One two");
    const first = fadeLines(a);
    const second = splitText(a, { by: "words" });
    equal(first.playbacks[0].state, "cancelled");
    first.split.revert();
    equal(second.words.map((word) => word.isConnected), [true, true]);
    second.revert();
    equal(a.innerHTML, "One two");
  },

  async "a split inside another has its own text, whichever came first"() {
    for (const order of [["a", "b"], ["b", "a"]]) {
      const page = stage("<p id=a>One <b id=b>two</b></p>", FONT);
      const splits = Object.fromEntries(
        order.map((id) => [id, splitText(page[id])]),
      );
      page.b.append(" more");
      await frames(2);
      equal(splits.a.words.map(drawn), ["One"]);
      equal(splits.b.words.map(drawn), ["two", "more"]);
      splits.a.revert();
      splits.b.revert();
      equal(page.a.innerHTML, 'One <b id="b">two more</b>');
    }
  },

  async "it works in a shadow root and in a frame"() {
    const { a, b } = stage("<div id=a></div><iframe id=b></iframe>");
    await frames(2);
    for (
      const root of [a.attachShadow({ mode: "open" }), b.contentDocument.body]
    ) {
      root.innerHTML = "<p>One two</p>";
      const split = splitText(root.firstChild);
      equal(split.words.map(drawn), ["One", "two"]);
      equal(style(split.words[0], "position"), "absolute");
      split.revert();
      equal(root.getRootNode().adoptedStyleSheets.length, 0);
    }
  },

  "a scope finds the target, and its revert undoes the split"() {
    const { a, b } = stage("<div id=a><p>In</p></div><p id=b>Out</p>");
    const scope = createScope({ root: a });
    equal(splitText("p", { scope }).words.map(drawn), ["In"]);
    equal(isSplit(b), false);
    scope.revert();
    equal(a.innerHTML, "<p>In</p>");
  },

  "bad input throws before the page is touched, and says what is accepted"() {
    const a = paragraph("One");
    const units = '"lines", "words" or "chars"';
    throws(
      () => splitText(a, { by: "letters" }),
      SyntaxError,
      `by must be ${units}, received "letters"`,
    );
    throws(() => splitText(a, { by: [] }), SyntaxError, "by must be");
    throws(() => splitText(a, { mask: "all" }), SyntaxError, "mask must be");
    throws(() => splitText([a, null]), TypeError, "target must be");
    throws(() => splitText("p["), SyntaxError, "a valid selector");
    equal(a.innerHTML, "One");
  },

  "an animate that throws leaves the page as it was"() {
    const a = paragraph("One");
    const animate = ({ words }) => tween(words, { x: 1 }, { duration: -1 });
    throws(() => splitText(a, { animate }), RangeError, "duration");
    equal(a.innerHTML, "One");
  },

  "an unknown option is warned of"() {
    equal(warningsIn(() => splitText(paragraph("a"), { type: "words" })), [
      'Lissom splitText: unknown option "type"; use by, mask, animate or scope',
    ]);
  },
};
