/** Keeps a node that was removed or hidden on the page, for its exit. */
import { restoreInline, type Styled, styleOf } from "../_css/inline.ts";
import { flush } from "../_frame/queue.ts";
import type { Box } from "./_boxes.ts";
import { STAY_KEY } from "./_layer.ts";

/** An element, and the styles that it has while it leaves. */
export type Restyle = [Styled, Record<string, string>];

/** The leavers that are on the page. */
const leavers = new Map<Node, Leaver>();

/** Tells when someone else moves a leaver. It watches only while there are any. */
let observer: MutationObserver | undefined;

function noteMoves(records: MutationRecord[]): void {
  for (const { removedNodes } of records) {
    removedNodes.forEach((node) => {
      const leaver = leavers.get(node);
      if (leaver) leaver.wasMoved = true;
    });
  }
}

/** Whether a node is on the page only because it was put back. */
export function isLeaver(node: Node): boolean {
  noteMoves(observer?.takeRecords() ?? []);
  return leavers.get(node)?.wasMoved === false;
}

/** Runs `action` with every leaver off the page, until it calls `putBack` or ends. */
export function withoutLeavers<T>(action: (putBack: () => void) => T): T {
  const all = [...leavers.values()];
  const putBack = (): void => {
    for (const leaver of all.splice(0)) {
      leaver.isOut = false;
      leaver.show(leaver.isWanted);
    }
  };
  for (const leaver of all) {
    leaver.isOut = true;
    leaver.show(true);
  }
  try {
    return action(putBack);
  } finally {
    putBack();
    flush();
  }
}

export class Leaver {
  shown = false;
  /** Whether its exit is under way. */
  isWanted = false;
  /** Whether it is kept off the page all the same, while a change is made. */
  isOut = false;
  /** Whether someone else has removed or added the node since it was put back. */
  wasMoved = false;
  readonly #box: Box;
  /** False for a node that was only hidden. */
  readonly #wasRemoved: boolean;
  readonly #styles: Restyle[];
  #undo: (() => void)[] = [];
  #isDismissed = false;
  /** Where a removed node was being kept, off the page. */
  #holder: ParentNode | null = null;

  constructor(box: Box, keepsItsPlace: boolean) {
    const { element, width, height, display, cells } = box;
    this.#box = box;
    this.#wasRemoved = !element.isConnected;
    // Its layer takes it from the corner to where it was.
    const outOfFlow = {
      display,
      position: box.isFixed ? "fixed" : "absolute",
      top: "0",
      left: "0",
      right: "auto",
      bottom: "auto",
      "box-sizing": "border-box",
      width: `${width}px`,
      height: `${height}px`,
      "min-width": "0",
      "max-width": "none",
      "max-height": "none",
    };
    this.#styles = [
      [element, {
        "transition-property": "none",
        visibility: "visible",
        ...!keepsItsPlace && outOfFlow,
      }],
      ...keepsItsPlace ? [] : cells,
    ];
  }

  /** Takes it off the page for good. */
  dismiss(): void {
    this.#isDismissed = true;
    this.show(false);
  }

  show(wanted: boolean): void {
    this.isWanted = wanted;
    const shown = wanted && !this.isOut && !this.#isDismissed;
    if (shown === this.shown) return;
    const { element, parent } = this.#box;
    if (shown) {
      // Someone has added it again.
      if (this.#wasRemoved && element.isConnected) return;
      this.#holder = element.parentNode;
      // At the end, it does not change which of its siblings is the nth.
      if (this.#wasRemoved) parent.append(element);
      this.#undo = this.#styles.map(impose);
      if (!element.inert) {
        element.inert = true;
        this.#undo.push(() => element.inert = false);
      }
      observer ??= new MutationObserver(noteMoves);
      noteMoves(observer.takeRecords());
      observer.observe(parent, { childList: true });
      this.wasMoved = false;
      leavers.set(element, this);
    } else {
      if (isLeaver(element) && this.#wasRemoved) {
        element.remove();
        this.#holder?.append(element);
      }
      for (const undo of this.#undo) undo();
      leavers.delete(element);
      if (!leavers.size) observer!.disconnect();
    }
    this.shown = shown;
  }
}

/** Sets styles, and returns the function that puts back those still as it left them. */
function impose([element, styles]: Restyle): () => void {
  const markup = element.getAttribute("style");
  const style = styleOf(element);
  const read = (name: string): [string, string] => [
    style.getPropertyValue(name),
    style.getPropertyPriority(name),
  ];
  const undos = Object.entries(styles).map(([name, value]) => {
    const old = read(name);
    // What hides a node is often important. The rest must yield to animations.
    const priority = /display|visibility/.test(name) ? "important" : "";
    style.setProperty(name, value, priority);
    const left = `${read(name)}`;
    return () => left === `${read(name)}` && style.setProperty(name, ...old);
  });
  return () => {
    for (const undo of undos) undo();
    tidyInline(element, markup);
  };
}

/** Gives the `style` attribute its old text, if it means the same again. */
export function tidyInline(element: Styled, markup: string | null): void {
  restoreInline(element, STAY_KEY, markup);
}
