/** A node that is moved loses the focus and its scroll positions. This gives them back. */

/** Tells whether a node has been taken out since: that pushes a range out of it. */
function watchRemoval(node: Node): () => boolean {
  const range = document.createRange();
  range.selectNodeContents(node);
  return () => range.startContainer !== node;
}

/** Notes the focus and the scroll positions in some elements. Returns what restores them. */
export function keepState(elements: Element[]): () => void {
  const restores: (() => void)[] = [];
  const noteScroll = (element: Element): void => {
    const { scrollLeft: left, scrollTop: top } = element;
    if (!left && !top) return;
    const wasMoved = watchRemoval(element);
    restores.push(() => {
      if (wasMoved() && !element.scrollLeft && !element.scrollTop) {
        element.scrollTo({ left, top, behavior: "instant" });
      }
    });
  };
  for (const element of elements) {
    noteScroll(element);
    if (element.firstElementChild) {
      element.querySelectorAll("*").forEach(noteScroll);
    }
  }

  let focused = (elements[0]?.getRootNode() as Document)?.activeElement;
  if (focused) {
    const { ownerDocument: page } = focused;
    const wasMoved = watchRemoval(focused);
    while (focused.shadowRoot?.activeElement) {
      focused = focused.shadowRoot.activeElement;
    }
    restores.push(() => {
      if (wasMoved() && page.activeElement === page.body) {
        (focused as HTMLElement).focus({ preventScroll: true });
      }
    });
  }
  return () => restores.forEach((restore) => restore());
}
