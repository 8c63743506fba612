/** Advice on a name among an element's props that is no property of it. */
import { nearest } from "@lissom/scheduler/internal";
import { ALIASES, PARTS } from "./transform_parts.ts";

/** What other libraries call things. */
const FOREIGN: Readonly<Record<string, string>> = {
  autoAlpha: "opacity with visibility",
  alpha: "opacity",
  rotation: "rotate",
  rotationX: "rotateX",
  rotationY: "rotateY",
  rotationZ: "rotate",
  skew: "skewX",
  originX: "transformOrigin",
  originY: "transformOrigin",
  transformPerspective: "perspective on the parent",
  clearProps: "the option clear",
  scrollTo: "scrollTop or scrollLeft",
  scrollTrigger: "linkScroll or playInView",
  drawSVG: "drawStroke()",
  morphSVG: "d",
  motionPath: "alongPath()",
  keyframes: "an array for each property",
  stagger: "the option delay: stagger()",
  innerHTML: "textContent",
  text: "textContent or typeText",
};

const OPTION =
  /^(duration|delay|ease|easing|spring|repeat(Delay)?|yoyo|loop|from|paused|autoplay|round|on[A-Z]\w+)$/;

/** Whether a name is another library's, or an option's, in any letter case. */
export function isForeign(name: string): boolean {
  const names = `^(${Object.keys(FOREIGN).join("|")})$|${OPTION.source}`;
  return new RegExp(names, "i").test(name);
}

/** What to write in place of a name, if that is known. */
export function adviceOn(name: string, element?: Element): string | undefined {
  if (Object.hasOwn(FOREIGN, name)) return `use ${FOREIGN[name]}`;
  if (OPTION.test(name)) return "options go in the argument after the props";
  const names = [...PARTS.keys(), ...ALIASES.keys(), "textContent"];
  for (const key in (element as HTMLElement | undefined)?.style) {
    names.push(key);
  }
  const near = nearest(name, names);
  return near && `use ${near}`;
}
