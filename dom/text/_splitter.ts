/** Keeps some elements measured, as their text, font and width change. */
import { type Letter, lettersOf } from "./_letters.ts";
import { measureGlyphs } from "./_measure.ts";
import { cover, textNodesOf } from "./_runs.ts";
import type { Setting } from "./_setting.ts";
import { updateSheet } from "./_sheet.ts";
import { ancestry } from "./_tree.ts";

/** How each split makes way for a newer one, in the same element or inside it. */
const splits = /* @__PURE__ */ new WeakMap<Node, (isSame: boolean) => void>();

/** Ends the split of an element, if it has one. */
export function endSplit(element: Element): void {
  splits.get(element)?.(true);
}

/**
 * Covers the text of some elements, and has `draw` fill the emptied layers: now
 * and whenever it is needed. Returns the function that undoes it all.
 */
export function keepSplit(
  elements: HTMLElement[],
  draw: (letters: Letter[]) => void,
  onReplace: () => void,
): () => void {
  // A DOM for tests has no fonts, and lays nothing out.
  if (!elements[0]?.ownerDocument.fonts) return () => {};
  let runs: Setting[] = [];
  const roots = new Set<Document>();
  let sizes: string;

  /** The boxes whose sizes decide the layout. */
  const watched = (): HTMLElement[] =>
    elements.concat(runs.flatMap((run) => [run.probe, run.block ?? run.probe]));
  const readSizes = (): string =>
    watched().map((box) => [box.offsetWidth, box.offsetHeight]).join();

  const update = (): void => {
    for (const run of runs) {
      roots.add(run.wrapper.getRootNode() as Document);
      delete run.wrapper.dataset.lissom;
    }
    roots.forEach(updateSheet);
    const letters = lettersOf(measureGlyphs(runs));
    sizes = readSizes();
    for (const run of runs) {
      run.layer.replaceChildren(run.probe);
      // These are painted for an ancestor, whatever colour the copy has.
      run.copy.style.opacity = run.decoration || run.fill ? "0" : "";
      // Chromium clips a background to any text in flow that is not hidden. So
      // hidden, generated text keeps the place, and the copy leaves the flow.
      if (run.fill) run.wrapper.dataset.lissom = run.text;
    }
    draw(letters);
    // What `draw` adds to the elements is no reason to draw again.
    mutations.takeRecords();
  };

  const restore = (changes = mutations.takeRecords()): void => {
    for (const run of runs) run.restore(changes);
    resizes.disconnect();
  };

  const start = (changes?: MutationRecord[]): void => {
    restore(changes);
    runs = elements.flatMap((element) =>
      textNodesOf(element, splits).map(cover)
    ) as Setting[];
    mutations.takeRecords();
    update();
    for (const box of watched()) resizes.observe(box);
  };

  const stop = (): void => {
    restore();
    mutations.disconnect();
    roots.forEach(updateSheet);
    for (const element of elements) splits.delete(element);
  };

  const resizes = new ResizeObserver(() => readSizes() !== sizes && update());
  const mutations = new MutationObserver((changes) => {
    if (
      changes.some(({ target }) =>
        !target.parentElement?.closest("lissom-text")
      )
    ) {
      start(changes);
    }
  });

  for (const element of elements) {
    splits.get(element)?.(true);
    splits.set(
      element,
      (isSame) => isSame ? onReplace() : start(),
    );
    for (const outer of ancestry(element).slice(1)) splits.get(outer)?.(false);
    mutations.observe(element, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  }
  try {
    start();
  } catch (error) {
    stop();
    throw error;
  }
  return stop;
}
