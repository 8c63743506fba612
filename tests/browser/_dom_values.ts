/** Names and values as people spell them, and pages that are out of the ordinary. */
import { setUp } from "./_dom_conformance.ts";
import {
  amount,
  type Cases,
  equal,
  near,
  numbers,
  style,
  x,
} from "./_dom_kit.ts";

export const values: Cases = {
  "an overshoot below zero shows zero, and not the frame before"(native) {
    const html = '<p id="a"></p><svg><circle id="b" r="10"/></svg>';
    const { a, b, tween, tick } = setUp(native, html);
    const ease = (t: number) => t * (4 - 3 * t);
    tween(b, { r: 0 }, { ease });
    tween(a, {
      height: [50, 0],
      padding: ["10px 20px", 0],
      borderRadius: ["50%", "0%"],
      clipPath: ["circle(9px)", "circle(0px)"],
      marginTop: [40, 0],
    }, { ease });
    tick(100);
    tick(400);
    for (const name of ["height", "padding", "border-radius", "clip-path"]) {
      equal([name, numbers(a, name)[0]], [name, 0]);
    }
    near(amount(a, "margin-top"), -10, 0.05);
    equal(b.getAttribute("r"), "0");
  },

  "ends pair up however much of them is spelled out"(native) {
    const pairs: [string, string, string | number, number[]][] = [
      ["clip-path", "none", "inset(0 50% 0 0)", [0, 25, 0, 0]],
      ["clip-path", "inset(4px)", "inset(0 round 8px)", [2, 4]],
      ["clip-path", "circle(0)", "circle(20px at 50% 50%)", [10, 50, 50]],
      ["flex", "1", 3, [2, 1, 0]],
      ["outline", "none", "solid 8px #000", [0, 0, 0, 4]],
      ["border-top", "8px solid #000", "#000 dashed 4px", [6, 0, 0, 0]],
      ["border-top", "8px solid #000", "none", [4, 0, 0, 0]],
      ["border-top", "2px solid", "var(--w, 6px) solid #000", [4, 0, 0, 0]],
      ["background-size", "100%", "200%", [150]],
      ["color", "rgb(200 0 0)", "inherit", [100, 0, 0]],
    ];
    for (const [name, from, to, middle] of pairs) {
      const css = `#a { ${name}: ${from} }`;
      const { a, tween, tick } = setUp(native, undefined, css);
      tween(a, { [name]: to });
      tick(501);
      // Lines are rounded down to whole pixels.
      near(numbers(a, name), middle, /^(border|color)/.test(name) ? 1 : 0.11);
    }
  },

  "a keyword in a shorthand switches while the amounts move"(native) {
    const { a, tween, tick } = setUp(native);
    tween(a, { margin: "20px auto", clipPath: ["inset(4px)", "none"] });
    tick(250);
    near(amount(a, "margin-top"), 5);
    tick(750);
    equal([a.style.margin, a.style.clipPath], ["20px auto", "none"]);
  },

  "a gradient given as background mixes with the one there is"(native) {
    const css = "#a { background: linear-gradient(#000, #00c800) }";
    const { a, tween, tick } = setUp(native, undefined, css);
    tween(a, { background: "linear-gradient(#c80000, #000)" });
    tick(500);
    near(numbers(a, "background-image"), [100, 0, 0, 0, 100, 0]);
  },

  "a property with no value to read still animates and reverts"(native) {
    const { a, tween, tick } = setUp(native);
    const made = document.createElement("p");
    const runs = [
      tween(made, { opacity: 0.5, color: "red", width: 100 }),
      tween(a, { "--tint": "blue", "--share": "50%" }),
    ];
    document.body.append(made);
    tick(500);
    near([amount(made, "opacity"), amount(made, "width")], [0.75, 50]);
    near(amount(a, "--share"), 25);
    tick(500);
    equal([style(made, "color"), style(a, "--tint")], [
      "rgb(255, 0, 0)",
      "blue",
    ]);
    for (const run of runs) run.revert();
    equal([made, a].map((node) => node.hasAttribute("style")), [false, false]);
  },

  "CSS names take any letter case, and custom ones keep theirs"(native) {
    const { a, tween, tick } = setUp(native);
    const props = { "Margin-Top": 8, OPACITY: 0, " X ": 4, Width: 0, "--A": 2 };
    tween(a, props as object);
    tick(500);
    near(
      ["margin-top", "opacity", "width", "--A"].map((name) => amount(a, name)),
      [4, 0.5, 50, 1],
    );
    near(x(a), 2);
  },

  "a form moves though it has a field named style"(native) {
    const html = '<form id="a"><input name="style"></form>';
    const { a, tween, tick } = setUp(native, html);
    const move = tween(a, { x: 10, height: [0, "auto"] });
    tick(500);
    tick(500);
    near(x(a), 10);
    move.revert();
    equal(a.hasAttribute("style"), false);
  },
};
