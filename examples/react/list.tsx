/** @jsxRuntime automatic */
/** @jsxImportSource react */
import type { ReactNode } from "react";
import { stagger } from "lissom/dom";
import { useScope } from "lissom/react";

/** A list whose items slide in, one after another. */
export function List({ items }: { items: string[] }): ReactNode {
  const root = useScope<HTMLUListElement>((scope) => {
    scope.tween("li", {}, {
      from: { opacity: 0, x: -40 },
      duration: 400,
      delay: stagger(100),
    });
  });

  return <ul ref={root}>{items.map((item) => <li key={item}>{item}</li>)}</ul>;
}
