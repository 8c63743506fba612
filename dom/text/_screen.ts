/** Shows frames of a text effect in an element. */
import type { Letter } from "./_letters.ts";
import { textNodesOf } from "./_runs.ts";
import { endSplit, keepSplit } from "./_splitter.ts";

/** Builds pieces for some letters. Returns what sets them for a share of the way. */
export type Painter = (letters: Letter[]) => (t: number) => void;

/** All that an element shows at one time. */
export class Frame {
  /** The text in place of the element's own, if any. */
  readonly text: string | undefined;
  /** What draws the text in pieces. Without one, the text is left whole. */
  readonly painter: Painter | undefined;
  readonly t: number;

  constructor(text?: string, painter?: Painter, t = 1) {
    this.text = text;
    this.painter = painter;
    this.t = t;
  }
}

class Screen {
  readonly #element: HTMLElement;
  #shown = new Frame();
  /** The text of the last effect that got under way. */
  #settled: string | undefined;
  /** While the text is replaced: the element's content, and how to put it back. */
  #replaced: { content: string; undo(): void } | undefined;
  #paint: ((t: number) => void) | undefined;
  #unsplit: (() => void) | undefined;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** Reads as whole text, so that reverting never brings back half an effect. */
  get frame(): Frame {
    this.#noticeWrites();
    return new Frame(this.#settled);
  }

  set frame(frame: Frame) {
    const { text, painter, t } = frame;
    if (!this.#unsplit) this.#noticeWrites();
    const shown = this.#shown;
    if (text !== shown.text || painter !== shown.painter) this.#stop();
    if (text !== shown.text) this.#replace(text);
    if (t > 0 || !painter) this.#settled = text;
    this.#shown = frame;
    if (this.#unsplit) this.#paint?.(t);
    else if (painter) {
      this.#unsplit = keepSplit([this.#element], (letters) => {
        this.#paint = painter(letters);
        this.#paint(this.#shown.t);
      }, () => this.#stop());
    }
  }

  #stop(): void {
    this.#unsplit?.();
    this.#unsplit = this.#paint = undefined;
  }

  /** Text that the page has written over ours is the element's own from then on. */
  #noticeWrites(): void {
    if (
      this.#replaced && this.#replaced.content !== this.#element.textContent
    ) {
      this.#replaced = this.#settled = undefined;
      this.#shown = new Frame(undefined, this.#shown.painter, this.#shown.t);
    }
  }

  /** Puts a text into the first text node, and empties the others. */
  #replace(text: string | undefined): void {
    const element = this.#element;
    endSplit(element);
    this.#noticeWrites();
    this.#replaced?.undo();
    this.#replaced = undefined;
    if (text === undefined) return;
    const nodes = textNodesOf(element).flat();
    const texts = nodes.map((node) => node.data);
    const added = nodes[0]
      ? undefined
      : element.ownerDocument.createTextNode(text);
    if (added) element.append(added);
    nodes.forEach((node, index) => node.data = index ? "" : text);
    this.#replaced = {
      content: element.textContent!,
      undo() {
        added?.remove();
        nodes.forEach((node, index) => node.data = texts[index]!);
      },
    };
  }
}

const screens = /* @__PURE__ */ new WeakMap<Element, Screen>();

export function screenOf(element: HTMLElement): { frame: Frame } {
  if (!screens.has(element)) screens.set(element, new Screen(element));
  return screens.get(element)!;
}
