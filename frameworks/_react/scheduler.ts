import type { Scheduler } from "@lissom/scheduler";
import {
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
} from "react";

const SchedulerContext = /* @__PURE__ */ createContext<Scheduler | undefined>(
  undefined,
);

export function useScheduler(): Scheduler | undefined {
  return useContext(SchedulerContext);
}

/**
 * Gives the components below it a scheduler. Without one, they move on animation
 * frames.
 *
 * @example
 * ```tsx no-eval
 * import { SchedulerProvider } from "@lissom/frameworks/react";
 * import { createTestScheduler } from "@lissom/scheduler";
 *
 * const scheduler = createTestScheduler();
 * const tree = <SchedulerProvider scheduler={scheduler}>...</SchedulerProvider>;
 * ```
 */
export function SchedulerProvider(
  props: { scheduler: Scheduler | undefined; children?: ReactNode },
): ReactElement {
  const { scheduler: value, children } = props;
  return createElement(SchedulerContext.Provider, { value }, children);
}
