import { createScope, splitText, tween } from "@lissom/dom";
import { equal, frames, stage, style, throws } from "../_dom_kit.ts";
import {
  drawn,
  fadeLines,
  FONT,
  isSplit,
  paragraph,
  TEN,
  warningsIn,
  withObserverCount,
} from "./_kit.ts";

const charsOf = (html: string) =>
  splitText(paragraph(html), { by: "chars" }).chars.map(drawn);
const wordsOf = (html: string, style?: string) =>
  splitText(paragraph(html, style), { by: "words" }).words.map(drawn);
const linesOf = (html: string, style?: string) =>
  splitText(paragraph(html, style), { by: "lines" }).lines.map(drawn);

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
    throws(() => splitText("p["), DOMException, "valid selector");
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
