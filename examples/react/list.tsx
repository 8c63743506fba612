/** @jsxRuntime automatic */
/** @jsxImportSource react */
import { type ReactNode, useLayoutEffect, useRef } from "react";
import { createScope } from "@lissom/dom";
import type { Scheduler } from "@lissom/scheduler";
import { stagger } from "@lissom/timeline";

interface ListProps {
  items: string[];
  /** For tests. Without it, the list moves on animation frames. */
  scheduler?: Scheduler;
}

/** A list whose items slide in, one after another. */
export function List({ items, scheduler }: ListProps): ReactNode {
  const root = useRef<HTMLUListElement>(null);

  // A layout effect, so that no paint shows the items before they are hidden.
  useLayoutEffect(() => {
    const scope = createScope({ root: root.current!, scheduler });
    scope.tween("li", {}, {
      from: { opacity: 0, x: -40 },
      duration: 400,
      delay: stagger(100),
    });
    // StrictMode runs the effect twice. Had the first run only been cancelled,
    // the second would take its opacity of 0 for the one to end on.
    return scope.revert;
  }, [scheduler]);

  return <ul ref={root}>{items.map((item) => <li key={item}>{item}</li>)}</ul>;
}
