/** What the layout cases share. */
import { createManualScheduler } from "../../../scheduler/mod.ts";
import { equal, stage } from "../_dom_kit.ts";

const CSS = `ul { margin: 0; padding: 0; list-style: none; width: 200px }
  li { height: 40px }`;

/** Stages a page, and gives its elements by id. */
export const page = (html: string, css = "") =>
  stage(html, CSS + css) as Record<string, HTMLElement>;

/** A list `#list` with an item for each letter, which is its id. */
export const listOf = (letters: string) =>
  `<ul id="list">${
    [...letters].map((id) => `<li id="${id}">${id}</li>`).join("")
  }</ul>`;

export function box(element: Element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height];
}

export const boxes = (...elements: Element[]) => elements.flatMap(box);

/** One linear second on a scheduler that the case moves. */
export function manual(native: boolean) {
  const scheduler = createManualScheduler();
  const sprung = { scheduler, native, duration: 1000 };
  return {
    tick: (ms: number) => scheduler.tick(ms),
    sprung,
    timing: { ...sprung, ease: "linear" },
  };
}

/** Nothing of an animation is left on the page. */
export function isClean() {
  equal(document.getAnimations().length, 0);
  equal(
    [...document.querySelectorAll("body [style], [inert]")]
      .map((element) => element.outerHTML),
    [],
  );
}

/** Waits for the writes that controls such as `seek` leave to a microtask. */
export const written = () => Promise.resolve();
