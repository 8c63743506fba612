/**
 * A panel that shows a timeline's children and labels as bars, and scrubs,
 * pauses and slows it. It is an entry point of its own, so that only those who
 * import it ship it.
 *
 * ```ts no-eval
 * import { timeline } from "@lissom/dom";
 * import { mountInspector } from "@lissom/dom/inspector";
 *
 * mountInspector(timeline().to(".box", { x: 200 }).play());
 * ```
 *
 * @module
 */
import { invalid } from "@lissom/scheduler/internal";
import type { DisposeKey, Playback } from "@lissom/timeline";
import { make } from "./_inspector/element.ts";
import { outermostOf } from "./_inspector/engine.ts";
import { createPanel } from "./_inspector/panel.ts";
import { STYLE } from "./_inspector/style.ts";

/** Options of {@linkcode mountInspector}. */
export interface InspectorOptions {
  /** What it is appended to. By default it floats at the foot of the window. */
  container?: Element | ShadowRoot | string | undefined;
  /** A name for the panel, shown as text. */
  title?: string | undefined;
}

/** A mounted inspector. `using` unmounts it. */
export interface Inspector extends Record<DisposeKey, () => void> {
  /** The element whose shadow root holds the panel. */
  readonly element: HTMLElement;
  /** Removes the panel and its listeners, and leaves the playback as it is. */
  unmount(): void;
}

const ACTION = "inspect";

function findContainer(container: unknown): ParentNode {
  const found = typeof container === "string"
    ? document.querySelector(container)
    : container as ParentNode;
  return found?.nodeType && typeof found.append === "function"
    ? found
    : invalid(
      ACTION,
      "container",
      "an element, or a selector that finds one",
      container,
      TypeError,
    );
}

/**
 * Shows a timeline, or any other playback, in a panel. A nested one is shown on
 * the clock of its outermost timeline, which the controls then drive.
 *
 * @example
 * ```ts no-eval
 * import { timeline } from "@lissom/dom";
 * import { mountInspector } from "@lissom/dom/inspector";
 *
 * const intro = timeline().to("h1", { y: 0 }).label("shown");
 * const inspector = mountInspector(intro, { container: "#tools" });
 * await intro.play();
 * inspector.unmount();
 * ```
 */
export function mountInspector(
  playback: Playback,
  options: InspectorOptions = {},
): Inspector {
  outermostOf(playback);
  if (Object(options) !== options || "nodeType" in options) {
    const requirement = "an object such as { container }";
    invalid(ACTION, "options", requirement, options, TypeError);
  }
  const { container, title = "" } = options;
  if (typeof title !== "string") {
    invalid(ACTION, "title", "text", title, TypeError);
  }
  if (!globalThis.document) {
    invalid(ACTION, "document", "present, as in a browser", undefined);
  }
  const docked = container === undefined;
  const parent = docked
    ? document.body ?? document.documentElement
    : findContainer(container);

  const element = make("lissom-inspector", docked ? { "data-docked": "" } : {});
  const root = element.attachShadow({ mode: "open" });
  const panel = createPanel(playback, title);
  root.append(panel.element);
  parent.append(element);
  // A policy against inline styles allows a constructed sheet. It serves only
  // the document that made it, which may be a frame's.
  const sheet = new (element.ownerDocument.defaultView ?? globalThis)
    .CSSStyleSheet();
  sheet.replaceSync(STYLE);
  root.adoptedStyleSheets = [sheet];

  const unmount = (): void => {
    panel.stop();
    element.remove();
  };
  return { element, unmount, [Symbol.dispose]: unmount };
}
