/**
 * Stands in for a page's text nodes. Each is emptied where it is, so whoever
 * holds it can still write to it. A transparent copy beside it keeps the
 * layout, and is what is read out, selected, copied and found:
 *
 * ```html
 * <lissom-text>
 *   <lissom-copy>Hello</lissom-copy>
 *   <lissom-pieces aria-hidden="true"><lissom-probe />...</lissom-pieces>
 * </lissom-text>
 * ```
 */
import { make } from "./_tree.ts";

/** Text nodes that follow each other, and the elements that stand in for them. */
export interface Run {
  text: string;
  wrapper: HTMLElement;
  copy: HTMLElement;
  /** Holds the pieces, out of flow. */
  layer: HTMLElement;
  /** An unseen sample of the text, whose size changes with the font. */
  probe: HTMLElement;
  /** Gives the nodes their text back, but for those that were written to. */
  restore(changes: MutationRecord[]): void;
}

const UNSPLIT = "lissom-text,script,style,textarea,select,svg,math";

/** The groups of text nodes that show in an element, less those of `others`. */
export function textNodesOf(
  element: Element,
  others?: WeakMap<Node, unknown>,
): Text[][] {
  const groups: Text[][] = [];
  let group: Text[] | undefined;
  for (const node of element.closest(UNSPLIT) ? [] : element.childNodes) {
    // Comments, which frameworks put between text nodes, part nothing.
    if (node.nodeType === 3) {
      if (!group) groups.push(group = []);
      group.push(node as Text);
    } else if (node.nodeType === 1) {
      group = undefined;
      if (!others?.has(node)) {
        groups.push(...textNodesOf(node as Element, others));
      }
    }
  }
  return groups.filter((nodes) => nodes.some((node) => /\S/.test(node.data)));
}

/** Covers a group of text nodes. */
export function cover(nodes: Text[]): Run {
  const wrapper = make("text"), copy = make("copy");
  const layer = make("pieces"), probe = make("probe");
  const texts = nodes.map((node) => node.data);
  const text = texts.join("");
  // Each character once, as any of them may bring a font of its own.
  probe.dataset.lissom = [...new Set(text)].join("");
  layer.ariaHidden = "true";
  layer.append(probe);
  copy.append(text);
  wrapper.append(copy, layer);
  nodes.at(-1)!.after(wrapper);
  for (const node of nodes) node.data = "";
  const restore = (changes: MutationRecord[]): void => {
    wrapper.remove();
    nodes.forEach((node, index) => {
      if (!changes.some(({ target }) => target === node)) {
        node.data = texts[index]!;
      }
    });
  };
  return { text, wrapper, copy, layer, probe, restore };
}
