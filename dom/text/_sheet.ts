/** The style sheet of split text, which a root has for as long as it has any. */

const RULES =
  // This outweighs a page's rules for `*`, and no others.
  ":where(lissom-text,lissom-text *){all:unset}" +
  "lissom-text{position:relative}" +
  "lissom-copy{-webkit-text-fill-color:#0000;-webkit-text-stroke:0;text-shadow:none}" +
  "lissom-pieces{left:0;top:0;white-space:pre;text-align:start;" +
  "pointer-events:none;user-select:none}" +
  "lissom-pieces,lissom-pieces *,[data-lissom]>lissom-copy{position:absolute}" +
  // Generated text is not in `textContent`, and is neither copied nor found.
  "[data-lissom]::before{content:attr(data-lissom)}" +
  "lissom-pieces ::before{unicode-bidi:bidi-override}" +
  "lissom-text::before,lissom-probe{visibility:hidden;scale:0}" +
  // WebKit clips an inline's background to its text, even if that is hidden.
  ":has(>lissom-text[data-lissom]){background-size:0!important}" +
  "lissom-mask{overflow:clip}";

const sheets = /* @__PURE__ */ new WeakMap<Node, CSSStyleSheet>();

/** Adopts or drops the sheet, as a document or a shadow root now needs. */
export function updateSheet(root: Document): void {
  // A tree that is in no document has no sheets.
  const adopted = root.adoptedStyleSheets;
  if (!adopted) return;
  const index = adopted.indexOf(sheets.get(root)!);
  if (!root.querySelector("lissom-text")) {
    if (index >= 0) adopted.splice(index, 1);
  } else if (index < 0) {
    // A sheet serves only the window that made it.
    const sheet = new (root.ownerDocument ?? root).defaultView!.CSSStyleSheet();
    sheet.replaceSync(RULES);
    sheets.set(root, sheet);
    adopted.push(sheet);
  }
}
