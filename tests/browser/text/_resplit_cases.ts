import {
  autoLayout,
  drag,
  playInView,
  responsive,
  splitText,
  tween,
  watchScroll,
} from "@lissom/dom";
import { createTestScheduler } from "@lissom/scheduler";
import {
  amount,
  equal,
  frames,
  near,
  stage,
  style,
  until,
} from "../_dom_kit.ts";
import { drawn, fadeLines, FONT, paragraph, SIX_WORDS, TEN } from "./_kit.ts";

export const cases = {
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

  async "what animate sets up for a new split raises no error in the page"() {
    const a = paragraph(SIX_WORDS, TEN);
    const errors = [];
    const note = ({ message }) => errors.push(message);
    addEventListener("error", note);
    const split = splitText(a, {
      animate({ lines }) {
        const stops = [
          drag(lines, { bounds: document.body }),
          autoLayout(document.body),
          responsive({ wide: { container: "body", minWidth: 10 } }, () => {}),
          watchScroll(a, { onEnter() {} }),
        ];
        return () => stops.forEach((stop) => stop());
      },
    });
    await frames(2);
    a.style.width = "auto";
    await until(() => split.lines.length === 1);
    await frames(3);
    split.revert();
    removeEventListener("error", note);
    equal(errors, []);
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
};
