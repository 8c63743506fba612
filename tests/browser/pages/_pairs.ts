/** Pairs of values for every property that the browser lists, against its own mixing. */
import { camelOf } from "../../../dom/_css/inline.ts";
import { type Cases, equal, setUp } from "./_kit.ts";

/** Each property is tried with those of these that it takes. */
const VALUES = `0|1|3|0.25|700|4px|40px|2em|25%|80%|calc(10% + 6px)|30deg|2s
  4px 12px|10% 3px|1px 2px 3px 4px|4 / 3|left top|right 5px bottom 10%|center
  none|auto|normal|bold|large|thick|solid|hidden|inherit|initial|unset
  red|#08f8|rgb(10 200 90)|oklch(0.7 0.1 200)|lab(50 40 -30)|currentcolor
  color(display-p3 0.2 0.6 0.4)|color-mix(in srgb, red, blue)|light-dark(red, blue)
  2px solid red|6px dashed blue|1px 2px 3px red|0 0 9px blue, 2px 2px green
  blur(4px)|sepia(0.5) contrast(2)|drop-shadow(1px 2px 3px red)
  rotate(40deg)|translate(10%, 4px) scale(2)|scale(0.5) skewX(10deg)|x 50deg|1 1 0 20deg
  circle(10px)|circle(40% at left)|inset(4px round 2px)|polygon(0 0, 9px 0, 0 50%)
  polygon(5px 5px, 100% 0, 0 100%)|path('M0 0L9 9')|path('M2 4L30 9')|ray(20deg)
  40px 1fr|10px 3fr|repeat(2, 20px)|5, 10|2 4 6|'wght' 400|'wght' 700, 'wdth' 80
  oblique 10deg|italic 700 12px serif|300 20px / 2 serif|rect(0px, 9px, 9px, 0px)`
  .split(/\||\n\s*/);

const TYPED = {
  "--length": "<length>",
  "--tint": "<color>",
  "--pair": "<length>+",
};
const NUMBER = /-?\d*\.?\d+(?:e[-+]?\d+)?/g;
const LINE = /^(border(-(top|right|bottom|left))?|outline)$/;
/** These would change the test itself, and a browser animates none of them. */
const LEFT_OUT = /^(all$|animation|transition|-moz-|-webkit-(?!text-stroke))/;

const MODERN = /lab|lch|color\(|color-mix/;

/** Whether this browser is known to depart from the specifications on a pair. */
function departs(name: string, pair: string) {
  // Firefox mixes every colour in sRGB, and leaves out a logical line's style.
  if (navigator.userAgent.includes("Firefox")) {
    return MODERN.test(pair) ||
      /^border-(block|inline)(-start|-end)?$/.test(name);
  }
  if (navigator.userAgent.includes("Chrome")) return false;
  // WebKit rounds these, or resolves their percentages in a way of its own.
  return /-slice$|^font-(size|width|stretch)$|^text-.*(thickness|offset)$/.test(
    name,
  ) ||
    pair.includes("drop-shadow") ||
    name.startsWith("background-position") && pair.includes("inherit");
}

function listProperties() {
  const names = new Set(Object.keys(TYPED));
  for (const key in document.body.style) {
    const name = key.replace(/[A-Z]/g, "-$&").toLowerCase();
    if (CSS.supports(name, "inherit") && !LEFT_OUT.test(name)) names.add(name);
  }
  return [...names].sort();
}

/** What an element shows for a property, with spellings that draw alike made alike. */
function shown(element: HTMLElement, name: string) {
  if (/^(transform|translate|rotate|scale)$/.test(name)) {
    const { left, top, width, height } = element.getBoundingClientRect();
    return `${left}px ${top}px ${width}px ${height}px`;
  }
  const probe = document.getElementById("c");
  return getComputedStyle(element).getPropertyValue(name)
    .replace(/(rgba?|(ok)?l(ab|ch)|color)\([^()]*\)/g, (color) => {
      probe.style.color = `color-mix(in srgb, ${color}, ${color})`;
      const [r, g, b, alpha = 1] = getComputedStyle(probe).color.match(NUMBER);
      return `color(${
        [r, g, b, 1].map((channel) => +channel * +alpha).join(" ")
      })`;
    })
    .replace(/calc\(0% \+ (\S+)\)|calc\((\S+) \+ 0px\)/g, "$1$2")
    .replace(/(?<![\d.])0(%|px)/g, "0");
}

function isAlike(a: string, b: string) {
  const got = a.match(NUMBER) ?? [];
  const slack = /px|%/.test(b) ? 0.11 : 0.02;
  return a.replace(NUMBER, "#") === b.replace(NUMBER, "#") &&
    (b.match(NUMBER) ?? []).every((due, i) =>
      Math.abs(+got[i] - +due) <= Math.max(slack, +due / 1000)
    );
}

export const pairs: Cases = {
  "generated pairs over every property show what the browser shows"(native) {
    for (const [name, syntax] of Object.entries(TYPED)) {
      const initialValue = syntax === "<color>" ? "red" : "0px";
      try {
        CSS.registerProperty({ name, syntax, initialValue, inherits: false });
      } catch {
        // The other path has registered it.
      }
    }
    const takes = (name: string, value: string) => {
      if (name.endsWith("opacity") && +value > 1) return false;
      if (!TYPED[name]) return CSS.supports(name, value);
      if (name === "--tint") return CSS.supports("color", value);
      return (name === "--pair" ? /^\d+px \d+px$/ : /^\d+(px|em)$/).test(value);
    };
    let seed = native ? 7 : 11;
    const pick = (list: string[]) =>
      list[(seed = seed * 16807 % 2147483647) % list.length];
    const html =
      '<div id="a" class="box"></div><div id="b" class="box"></div><i id="c"></i>';
    const css =
      "html { overflow: hidden } .box { position: absolute; top: 0; left: 0 }";
    const { a, b, tween } = setUp(native, html, css);
    const wrong = [];
    let smooth = 0;

    for (const name of listProperties()) {
      const values = VALUES.filter((value) => takes(name, value));
      // On an element, `x`, `y` and their like are parts or attributes.
      if (/^([xyrd]|[cr][xy])$/.test(name) || !values.length) continue;
      for (let round = 0; round < Math.min(values.length - 3, 4); round++) {
        const [from, to] = [pick(values), pick(values)];
        // A line that is missing at one end grows, where a browser switches it on.
        const styled = [from, to].filter((end) => /solid|dashed/.test(end));
        if (LINE.test(name) && styled.length === 1) continue;
        if (departs(name, `${from} ${to}`)) continue;
        const isRead = round % 2 === 1;
        a.style.cssText = isRead ? `${name}: ${from}` : "";
        const move = tween(a, { [name]: isRead ? to : [from, to] });
        const reference = b.animate({ [camelOf(name)]: [from, to] }, {
          duration: 1000,
          fill: "both",
        });
        reference.pause();
        const [early, due] = [100, 300].map((time) => {
          reference.currentTime = time;
          return shown(b, name);
        });
        reference.cancel();
        move.seek(300);
        const got = shown(a, name);
        move.revert();
        // Where the browser only switches, mixing is as good.
        if (early === due) continue;
        smooth++;
        if (!isAlike(got, due)) {
          wrong.push(`${name}: ${from} to ${to}: ${got}, not ${due}`);
        }
      }
    }
    equal(wrong, []);
    equal(smooth > 250 || smooth, true);
  },
};
