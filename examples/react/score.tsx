/** @jsxRuntime automatic */
/** @jsxImportSource react */
import { type ReactNode, useSyncExternalStore } from "react";
import { useFollow } from "lissom/react";
import type { Store } from "lissom/state";

/** A button that adds to the score in a store, and counts up to it. */
export function Score({ game }: { game: Store<{ score: number }> }): ReactNode {
  const { score } = useSyncExternalStore(game.subscribe, game.get, game.get);
  const shown = useFollow(score, { duration: 500, round: true });

  const add = (): void => game.apply(({ score }) => ({ score: score + 100 }));
  return <button type="button" onClick={add}>{shown}</button>;
}
