/** What the scroll cases share. The window is 800 by 600. */
import { createScope, type ElementScope } from "@lissom/dom";
import { choose, frames } from "../_dom_kit.ts";

export * from "../_dom_kit.ts";

export const gap = (height: number) =>
  `<div style="height: ${height}px; flex: none"></div>`;

export const viewHeight = () => document.documentElement.clientHeight;
export const pageHeight = () => document.documentElement.scrollHeight;
export const top = (element: Element) => element.getBoundingClientRect().top;
export const left = (element: Element) => element.getBoundingClientRect().left;

/** Scrolls the page or a pane, and lets the scenes follow. */
export async function go(offset: number, pane?: Element, side = "top") {
  (pane ?? globalThis).scrollTo({ [side]: offset, behavior: "instant" });
  await frames(2);
}

/** Gives each case a scope on the path under test, and reverts it afterwards. */
export function scoped(
  cases: Record<string, (scope: ElementScope, native: boolean) => unknown>,
) {
  return Object.fromEntries(
    Object.entries(cases).map(([title, run]) => [
      title,
      async (native = true) => {
        const scope = createScope({ defaults: { native: choose(native) } });
        try {
          await run(scope, native);
        } finally {
          scope.revert();
        }
      },
    ]),
  );
}
