import type { Playback } from "@lissom/timeline";
import { scopeRootOf } from "../_css/scope_root.ts";
import { elementOf } from "../_element/targets.ts";
import { createSizeWatcher } from "../_frame/sizes.ts";
import type { Found } from "./_boxes.ts";
import { animateChange, watchers } from "./_change.ts";
import { Follower, ignoreTransforms } from "./_follow.ts";
import { layers } from "./_layer.ts";
import { isLeaver, withoutLeavers } from "./_leaver.ts";
import { ACTION, checkLayoutOptions } from "./_options.ts";
import { record, type Recording } from "./_record.ts";
import type { LayoutOptions } from "./types.ts";

/** Whether a mutation is more than a leaver being put back. */
function isChange({ type, addedNodes, removedNodes }: MutationRecord): boolean {
  const nodes = [...Array.from(addedNodes), ...Array.from(removedNodes)];
  return type !== "childList" || !nodes.every(isLeaver);
}

/**
 * Animates the children of an element whenever they are added, removed, hidden or
 * moved, by whatever code, and any deeper element that has a key. Returns the function that stops it.
 *
 * @example
 * ```ts no-eval
 * import { autoLayout } from "@lissom/dom";
 *
 * const stop = autoLayout("#toasts", { enter: { opacity: 0, y: 20 } });
 * document.querySelector("#toasts")!.append(document.createElement("p"));
 * stop();
 * ```
 */
export function autoLayout(
  parent: Element | string,
  options: Omit<LayoutOptions, "autoplay"> = {},
): () => void {
  checkLayoutOptions("autoLayout", options);
  const { scope, signal } = options;
  if (!globalThis.document || signal?.aborted) return () => {};
  const element = elementOf(ACTION, "parent", parent, scopeRootOf(scope));
  const keyName = (): string =>
    typeof options.key === "string" ? options.key : "data-layout-id";
  const targets = (): object =>
    element.querySelectorAll(`:scope > *, [${keyName()}]`);
  const recording: Recording = {
    targets,
    boxes: record(targets, options).boxes,
    isAutomatic: true,
    correct(after) {
      follower.followUnseen(element);
      ignoreTransforms(recording.boxes, after);
    },
  };
  const follower = new Follower(recording);
  const playbacks = new Set<Playback>();

  let mutations: MutationObserver | undefined = new MutationObserver(animate);
  function animate(records: MutationRecord[]): void {
    if (!records.some(isChange)) return;
    const playback = withoutLeavers((putBack) =>
      animateChange(recording, options, putBack)
    );
    mutations?.takeRecords();
    playbacks.add(playback);
    playback.then(() => {
      playbacks.delete(playback);
      // The boxes were read around the real sizes at its start.
      if (options.size !== "layout" || !mutations) return;
      animate(mutations.takeRecords());
      readAgain();
    });
    watch();
  }

  // Sizes also change with no mutation, as when the window narrows or an image loads.
  let parentSize = "";
  const sizeOfParent = (): string =>
    `${element.clientWidth} ${element.clientHeight}`;
  const isStale = ({ target }: ResizeObserverEntry): boolean => {
    if (target === element) return sizeOfParent() !== parentSize;
    const { offsetWidth = 0, offsetHeight = 0 } = target as HTMLElement;
    const { width = 0, height = 0 } = recording.boxes.get(target) ?? {};
    const layer = layers.get(target);
    return target.parentNode === element && !(layer?.resize && layer.run) &&
      Math.hypot(offsetWidth - width, offsetHeight - height) > 1;
  };
  const sizes = createSizeWatcher((entries) => {
    if (entries.some(isStale)) readAgain();
  });

  // What another call has animated is not animated twice.
  function noteChange(other: Recording, found: Found): void {
    const children = Array.from(element.children);
    if (other === recording || !children.length) return;
    if (!children.every((child) => found.has(child) || isLeaver(child))) return;
    mutations?.takeRecords();
    readAgain();
  }

  function readAgain(): void {
    recording.boxes = record(targets, options).boxes;
    watch();
  }

  function watch(): void {
    sizes.watch([element, ...Array.from(element.children)]);
    parentSize = sizeOfParent();
    follower.start();
  }

  function stop(): void {
    mutations?.disconnect();
    mutations = undefined;
    sizes.stop();
    follower.stop();
    watchers.delete(noteChange);
    withdraw?.();
    signal?.removeEventListener("abort", stop);
    for (const playback of playbacks) playback.cancel();
  }
  const withdraw = scope?.add(stop);
  signal?.addEventListener("abort", stop);
  watchers.add(noteChange);
  mutations.observe(element, {
    childList: true,
    characterData: true,
    subtree: true,
    // Not `style`, which animations write in every frame.
    attributeFilter: ["class", "hidden", "open", keyName()],
  });
  watch();
  return stop;
}
