import { assert, assertEquals } from "@std/assert";
import { caseTests, type Page, pageTest } from "../drivers/mod.ts";
import { compareInk } from "./_ink.ts";
import { SAMPLE_STYLE, sampleHtml, SAMPLES } from "./_samples.ts";

caseTests("splitText", import.meta.resolve("./_split_cases.ts"));
caseTests("splitting again", import.meta.resolve("./_resplit_cases.ts"));
caseTests(
  "typeText and scrambleText",
  import.meta.resolve("./_effect_cases.ts"),
);

async function open(page: Page, html: string, files = {}) {
  await page.open(html, { files });
  await page.load("lib", 'export * from "lissom/dom";');
}

/** The names of the sections in which 1% of the ink or more has changed. */
async function changedSince(page: Page, before: Uint8Array, names: string[]) {
  const counts = await compareInk(
    page,
    [before, await page.screenshot()],
    "section",
  );
  return counts.flatMap(({ before, changed }, index) =>
    changed < before / 100 ? [] : `${names[index]}: ${changed} of ${before}`
  );
}

const WAYS = [
  { by: "chars" },
  { by: "words" },
  { by: "lines", mask: true },
  { mask: "chars" },
];

pageTest("splitting changes under 1% of the ink", async (page) => {
  const all = Object.keys(SAMPLES);
  while (all.length) {
    const names = all.splice(0, 8);
    await open(page, SAMPLE_STYLE + names.map(sampleHtml).join(""));
    const before = await page.screenshot();
    for (const options of WAYS) {
      await page.evaluate((options) => {
        globalThis.split = lib.splitText(".sample", options);
      }, options);
      assertEquals(
        await changedSince(page, before, names),
        [],
        JSON.stringify(options),
      );
    }

    // So it is the pieces that were drawn, and a mask hides what has left it.
    await page.evaluate(() => {
      for (const char of split.chars) char.style.translate = "0 100%";
      for (const element of document.querySelectorAll("img, ul")) {
        element.style.cssText += "background:none;list-style:none";
        if (element.localName === "img") element.style.opacity = 0;
      }
    });
    const left = await compareInk(
      page,
      [before, await page.screenshot()],
      "section",
    );
    assertEquals(names.filter((_, index) => left[index].after), []);
  }
});

pageTest(
  "text that is split while scaled or turned fits afterwards",
  async (page) => {
    const styles = [
      "scale:0",
      "rotate:45deg",
      "transform:scale(.5) skew(9deg)",
      "",
    ];
    await open(
      page,
      SAMPLE_STYLE + "<style>section:last-child .sample { zoom: 1.5 }</style>" +
        sampleHtml("links and emphasis").repeat(3) + sampleHtml("shadows"),
    );
    const before = await page.screenshot();
    await page.evaluate((styles) => {
      document.querySelectorAll("section").forEach((section, index) => {
        section.style.cssText = styles[index];
        lib.splitText(section.firstChild);
        section.style.cssText = "";
      });
    }, styles);
    assertEquals(await changedSince(page, before, styles), []);
  },
);

pageTest(
  "a word on a gradient is typed with no trace of what is to come",
  async (page) => {
    await open(
      page,
      `<h1 style="font:40px 'Noto Sans';background:linear-gradient(red,blue);
      background-clip:text;color:transparent;text-shadow:1px 1px red">
      <span>Kept</span> <span id="a"><u>typed</u></span></h1>`,
    );
    const before = await page.screenshot();
    await page.evaluate(() => void lib.typeText("#a", { autoplay: false }));
    const [kept, typed] = await compareInk(page, [
      before,
      await page.screenshot(),
    ], "span");
    assertEquals([kept.changed, typed.after], [0, 0]);
    assert(kept.before > 100 && typed.before > 100);
  },
);

pageTest(
  "a font that loads half-way makes new lines at the same progress",
  async (page) => {
    const { promise: isWanted, resolve: send } = Promise.withResolvers();
    const path = new Deno.Command("fc-match", {
      args: ["--format=%{file}", "DejaVu Sans Mono"],
    }).outputSync().stdout;
    await open(
      page,
      `<p style="font:20px Late,'Noto Sans';width:130px;height:200px">
    iiii iiii iiii iiii</p>`,
      {
        "late.ttf": () =>
          isWanted.then(() => Deno.readFile(new TextDecoder().decode(path))),
      },
    );
    const lines = await page.evaluate(() => {
      document.fonts.add(
        new FontFace("Late", "url(late.ttf)", { display: "swap" }),
      );
      const options = { from: { opacity: 0 }, autoplay: false };
      globalThis.split = lib.splitText("p", {
        animate: ({ lines }) => globalThis.fade = lib.tween(lines, {}, options),
      });
      fade.seek("50%");
      return split.lines.length;
    });
    assertEquals(lines, 1);
    send();
    await page.waitFor(() => split.lines.length === 2);
    assertEquals(
      await page.evaluate(() =>
        split.lines.map((line) => getComputedStyle(line).opacity)
      ),
      ["0.5", "0.5"],
    );
  },
);

pageTest(
  "text looks the same under Bootstrap, Tailwind and rules for *",
  async (page) => {
    const read = (path: string) =>
      Deno.readTextFileSync(
        new URL(`../../../node_modules/${path}`, import.meta.url),
      );
    for (
      const css of [
        read("bootstrap/dist/css/bootstrap.css"),
        read("tailwindcss/preflight.css"),
        `* { font-family: "Noto Serif"; color: teal; max-width: 100%; transition: all 9s }`,
      ]
    ) {
      await open(
        page,
        `<style>${css} h1 { font: 40px "Noto Sans"; color: navy }</style>
      <section style="width:300px"><h1>An <em>office</em> AVATAR</h1>
      <p class="lead">Read <a href="#">the manual</a>, <code>run</code> it and <b>see</b>.</p>
      <button class="btn btn-primary">Get started</button></section>`,
      );
      const before = await page.screenshot();
      await page.evaluate(() =>
        void lib.splitText("section", { mask: "words" })
      );
      assertEquals(await changedSince(page, before, [css.slice(0, 40)]), []);
    }
  },
);

const LINKED =
  `<p style="font:20px 'Noto Sans';width:200px">Read <a href="#manual">the
  <b>whole</b> manual</a>, un<i>believ</i>ably soon.</p>`;
const SENTENCE = "Read the whole manual, unbelievably soon.";

pageTest("copied text is unchanged", async (page) => {
  await open(page, `${LINKED}<textarea></textarea>`);
  await page.mouse.click(400, 400);
  await page.evaluate(() => {
    lib.splitText("p", { mask: true });
    getSelection().selectAllChildren(document.querySelector("p"));
  });
  await page.keyboard.press("Control", "c");
  await page.evaluate(() => document.querySelector("textarea").focus());
  await page.keyboard.press("Control", "v");
  const pasted = await page.waitFor(() =>
    document.querySelector("textarea").value
  );
  assertEquals(pasted.trim(), SENTENCE);
});

pageTest("a link keeps its name, its listener and its clicks", async (page) => {
  await open(page, `<main><h1>Title</h1>${LINKED}</main>`);
  await page.load("axe", 'export { default } from "axe-core";');
  const { name, violations, x, y } = await page.evaluate(async () => {
    const link = document.querySelector("a");
    link.addEventListener("click", () => globalThis.clicked = true);
    const { x, y } = lib.splitText("p").words[2].getBoundingClientRect();
    const { violations } = await axe.default.run("main");
    axe.default.setup();
    const name = axe.default.commons.text.accessibleText(link);
    return { name, violations: violations.map(({ id }) => id), x, y };
  });
  assertEquals([name, violations], ["the whole manual", []]);
  await page.mouse.click(Math.round(x + 9), Math.round(y + 12));
  await page.waitFor(() => globalThis.clicked && location.hash === "#manual");
});

pageTest("React goes on updating text that is split", async (page) => {
  await open(page, "<div id=root></div>");
  await page.load(
    "React",
    `export * from "react"; export { flushSync } from "react-dom";
    export { createRoot } from "react-dom/client";`,
  );
  const log = await page.evaluate(async () => {
    const { createElement: h, useLayoutEffect, useRef } = React;
    let split;
    function Greeting({ name, count }) {
      const ref = useRef(null);
      useLayoutEffect(() => (split = lib.splitText(ref.current)).revert, []);
      return h(
        "h1",
        { ref },
        "Hi ",
        count > 1 && h("em", null, "again "),
        name,
        count > 0 && ` ${count} `,
        h("b", null, name),
      );
    }
    const root = React.createRoot(document.getElementById("root"));
    const log = [];
    for (const [name, count] of [["Al", 1], ["Bo", 2], ["", 3], ["Cy", 0]]) {
      React.flushSync(() =>
        root.render(h(React.StrictMode, null, h(Greeting, { name, count })))
      );
      await new Promise(requestAnimationFrame);
      const { textContent } = document.querySelector("h1");
      log.push([
        textContent,
        split.chars.filter((char) => char.isConnected).length,
      ]);
    }
    root.unmount();
    return [...log, document.adoptedStyleSheets.length];
  });
  assertEquals(log, [
    ["Hi Al 1 Al", 7],
    ["Hi again Bo 2 Bo", 12],
    ["Hi again  3 ", 8],
    ["Hi CyCy", 6],
    0,
  ]);
});

pageTest(
  "a visitor who asks for less motion gets the text at once",
  async (page) => {
    await open(page, "<p id=a>Old</p><p id=b>Old</p>");
    await page.reduceMotion();
    const texts = await page.evaluate(async () => {
      const options = { text: "New", duration: "60min" };
      await Promise.all([
        lib.typeText("#a", options),
        lib.scrambleText("#b", options),
      ]);
      return [a.innerHTML, b.innerHTML];
    });
    assertEquals(texts, ["New", "New"]);
  },
  { needs: ["reducedMotion"] },
);
