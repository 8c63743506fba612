/** @jsxRuntime automatic */
/** @jsxImportSource react */
import {
  type ReactNode,
  useEffect,
  useState,
  useSyncExternalStore,
} from "react";
import type { Scheduler } from "@lissom/scheduler";
import { follow, type Store } from "@lissom/state";

interface ScoreProps {
  game: Store<{ score: number }>;
  /** For tests. Without it, the score moves on animation frames. */
  scheduler?: Scheduler;
}

/** A button that adds to the score in a store, and counts up to it. */
export function Score({ game, scheduler }: ScoreProps): ReactNode {
  // A follower at rest holds nothing, so StrictMode may make one and drop it.
  const [counter] = useState(() =>
    follow(game.get().score, { duration: 500, round: true, scheduler })
  );
  // The subscription is its own clean-up, and stops what it has set moving.
  useEffect(() => counter.track(game.observe("score")), [counter, game]);
  const shown = useSyncExternalStore(
    counter.subscribe,
    counter.get,
    counter.get,
  );

  const add = (): void => game.apply(({ score }) => ({ score: score + 100 }));
  return <button type="button" onClick={add}>{shown}</button>;
}
