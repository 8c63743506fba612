/** What the cases that run inside a page have in common. */

/** Cases by title. Each runs on the native path and on the scripted one. */
export type Cases = Record<string, (native: boolean) => void | Promise<void>>;

const BASE = "body { margin: 0 } .box { width: 100px; height: 20px }";

/** Replaces the page, and returns its elements that have an id. */
export function stage(html = '<div id="a" class="box"></div>', css = "") {
  document.body.innerHTML = `<style>${BASE} ${css}</style>${html}`;
  scrollTo(0, 0);
  return Object.fromEntries(
    [...document.querySelectorAll("[id]")].map((node) => [node.id, node]),
  ) as Record<"a" | "b" | "c", HTMLElement>;
}

export function equal(actual: unknown, expected: unknown) {
  const [got, due] = [actual, expected].map((value) => JSON.stringify(value));
  if (got !== due) throw new Error(`Expected ${due}, got ${got}`);
}

export function near(
  actual: number | number[],
  expected: number | number[],
  tolerance = 0.02,
) {
  const [got, due] = [[actual].flat(), [expected].flat()];
  if (
    got.length !== due.length ||
    !due.every((value, i) => Math.abs(got[i]! - value) <= tolerance)
  ) {
    throw new Error(`Expected ${due} within ${tolerance}, got ${got}`);
  }
}

export function throws(
  action: () => unknown,
  type: ErrorConstructor,
  text: string,
) {
  try {
    action();
  } catch (error) {
    if (error instanceof type && error.message.includes(text)) return;
    throw error;
  }
  throw new Error(`Expected an error about ${text}`);
}

export const style = (element: Element, name: string) =>
  getComputedStyle(element).getPropertyValue(name);

export const numbers = (element: Element, name: string) =>
  style(element, name).match(/-?[\d.]+(e-?\d+)?/g)?.map(Number) ?? [];

export const amount = (element: Element, name: string) =>
  parseFloat(style(element, name));

export const matrix = (element: Element) =>
  new DOMMatrix(style(element, "transform"));

export const x = (element: Element) => matrix(element).e;

export const angle = (element: Element) =>
  Math.atan2(matrix(element).b, matrix(element).a) * 180 / Math.PI;

/**
 * Resolves in the first task after a frame. Inside the frame, what a case did
 * next would come too late for resize observers, which the browser reports.
 */
export const frame = () =>
  new Promise<void>((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    requestAnimationFrame(() => port2.postMessage(null));
  });

/** Lets frames pass until something is so. */
export async function until(condition: () => unknown) {
  for (let count = 0; !condition(); count++) {
    if (count > 1200) throw new Error(`Never came to pass: ${condition}`);
    await frame();
  }
}

export async function frames(count: number) {
  while (count--) await frame();
}

/** The default path, where a case is not about forcing one. */
export const choose = (native: boolean) => native ? undefined : false;
