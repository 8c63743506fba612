import { defaultScheduler } from "@lissom/scheduler";
import { checkOptions, type OptionNames } from "@lissom/scheduler/internal";
import type {
  Scope,
  Scoped,
  ScopeDefaults,
  ScopeOptions,
  TimelineOptions,
  TweenPlayback,
} from "@lissom/timeline";
import { hostedScope } from "@lissom/timeline/host";
import { restore, type Snapshots, type Values } from "./_element/channel.ts";
import { createTimeline, createTween } from "./_build/create.ts";
import { setScopeRoot } from "./_css/scope_root.ts";
import { elementOf } from "./_element/targets.ts";
import type { Context } from "./_input/translate.ts";
import type { ElementTimeline } from "./timeline.ts";
import type {
  ClearOptions,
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
  defaults?: ScopeDefaults & NativeOptions & ClearOptions | undefined;
}

/** Each animation checks the defaults that it takes. */
const OPTIONS: OptionNames<ElementScopeOptions> = {
  root: 1,
  defaults: 1,
  scheduler: 1,
  maxDelta: 1,
  speed: 1,
  onError: 1,
};

/** A scope whose targets may be selectors and elements. */
export interface ElementScope extends Omit<Scope, "tween" | "timeline"> {
  /** The defaults for the animations that it makes from now on. */
  defaults: ScopeDefaults & NativeOptions & ClearOptions;
  /** `tween`, in the scope. */
  tween<Given extends Targets>(
    targets: Given,
    props: NoInfer<PropsFor<Given>>,
    options?: Scoped<NoInfer<OptionsFor<Given>> & NativeOptions>,
  ): TweenPlayback<ValueFor<Given>, PropsFor<Given>>;
  /** `set`, in the scope: `revert()` undoes it. */
  set<Given extends Targets>(
    targets: Given,
    props: NoInfer<PropsFor<Given>>,
  ): void;
  /** `timeline`, in the scope. */
  timeline(
    options?: Scoped<TimelineOptions & NativeOptions & ClearOptions>,
  ): ElementTimeline;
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
  checkOptions("createScope", options, OPTIONS);
  const snapshots: Snapshots = new WeakMap();
  const links = new Set<(force: boolean) => void>();
  const context: Context = { snapshots, links };
  const scope = hostedScope(options, {
    tween: (targets: unknown, props: object, settings: Values) =>
      createTween(targets, props, settings, context),
    timeline: (settings: Values) =>
      createTimeline({
        ...settings,
        native: settings.native ?? scope.defaults.native,
      }, context),
    // A playback that has finished may still be waiting to come into view.
    beforeCancel: (force) => [...links].forEach((end) => end(force)),
    aroundRevert: (revert) => restore(snapshots, revert),
  }) as unknown as ElementScope;
  scope.set = (targets, props) => {
    scope.timeline({ native: false, reducedMotion: "never" })
      .set(targets, props).finish();
  };

  const { root, scheduler = defaultScheduler(), maxDelta } = options;
  if (root !== undefined && globalThis.document) {
    context.root = typeof Object(root).querySelectorAll === "function"
      ? root as ParentNode
      : elementOf("create scope", "root", root);
  }
  if (scheduler === defaultScheduler() && maxDelta === undefined) {
    context.pace = () => scope.paused ? 0 : scope.speed;
  }
  setScopeRoot(scope, context.root);
  return scope;
}
