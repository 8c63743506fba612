import { type Clock, defaultScheduler } from "@lissom/scheduler";
import type {
  Playback,
  Scope,
  Scoped,
  ScopeDefaults,
  ScopeOptions,
  TimelineOptions,
} from "@lissom/timeline";
import { makeScope, playerOf } from "@lissom/timeline/internal";
import { restore, type Snapshots, type Values } from "./_element/channel.ts";
import { createTimeline, createTween } from "./_build/create.ts";
import { elementOf } from "./_element/targets.ts";
import type { Context } from "./_input/translate.ts";
import type { ElementTimeline } from "./timeline.ts";
import type {
  NativeOptions,
  OptionsFor,
  PropsFor,
  Targets,
  ValueFor,
} from "./types.ts";

/** Options of {@linkcode createScope}. */
export interface ElementScopeOptions extends ScopeOptions {
  /** Where its selectors look: an element, a shadow root, or a selector. */
  root?: ParentNode | string | undefined;
  /** Options for the animations that leave them out. */
  defaults?: ScopeDefaults & NativeOptions | undefined;
}

/** A scope whose targets may be selectors and elements. */
export interface ElementScope extends Omit<Scope, "tween" | "timeline"> {
  /** The defaults for the animations that it makes from now on. */
  defaults: ScopeDefaults & NativeOptions;
  /** `tween`, in the scope. */
  tween<Given extends Targets>(
    targets: Given,
    props: NoInfer<PropsFor<Given>>,
    options?: Scoped<NoInfer<OptionsFor<Given>> & NativeOptions>,
  ): Playback<ValueFor<Given>>;
  /** `timeline`, in the scope. */
  timeline(options?: Scoped<TimelineOptions & NativeOptions>): ElementTimeline;
}

/**
 * Makes a scope for a part of the page. Its selectors look only inside `root`,
 * and `revert()` leaves no trace of it.
 *
 * @example
 * ```ts no-eval
 * import { createScope } from "@lissom/dom";
 *
 * const scope = createScope({ root: "#menu", defaults: { duration: 200 } });
 * scope.tween("li", { x: 12 });
 * scope.revert();
 * ```
 */
export function createScope(options: ElementScopeOptions = {}): ElementScope {
  const snapshots: Snapshots = new WeakMap();
  const links = new Set<(force: boolean) => void>();
  const context: Context = { snapshots, links };
  const scope = makeScope(options, {
    tween: (targets: unknown, props: object, settings: Values) =>
      createTween(targets, props, settings, context) as Playback,
    timeline: (settings: Values) =>
      createTimeline({
        ...settings,
        native: settings.native ?? scope.defaults.native,
      }, context) as Playback,
  }) as unknown as ElementScope;

  const { root, scheduler = defaultScheduler(), maxDelta } = options;
  if (root !== undefined && globalThis.document) {
    context.root = typeof Object(root).querySelectorAll === "function"
      ? root as ParentNode
      : elementOf("create scope", "root", root);
  }
  const { scheduler: clock, cancel, revert } = scope;
  if (scheduler === defaultScheduler() && maxDelta === undefined) {
    context.pace = () => clock.paused ? 0 : clock.speed;
    watchPace(clock, () => {
      for (const playback of scope.playbacks) {
        playerOf("animate", playback).emit("change");
      }
    });
  }
  // A playback that has finished may still be waiting to come into view.
  const unlink = (force: boolean): void =>
    [...links].forEach((end) => end(force));
  return Object.assign(scope, {
    pause: clock.pause,
    play: clock.play,
    revert() {
      unlink(true);
      restore(snapshots, revert);
    },
    cancel(options?: { force?: boolean | undefined }) {
      unlink(!!options?.force);
      cancel(options);
    },
  });
}

/** Has a clock tell of each change of pace, which native animations must follow. */
function watchPace(clock: Clock, changed: () => void): void {
  const { get, set } = Object.getOwnPropertyDescriptor(clock, "speed")!;
  const telling = <A extends unknown[]>(change: (...args: A) => void) =>
  (
    ...args: A
  ): void => {
    change(...args);
    changed();
  };
  clock.pause = telling(clock.pause);
  clock.play = telling(clock.play);
  Object.defineProperty(clock, "speed", { get, set: telling(set!) });
}
