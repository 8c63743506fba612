import { enqueue, flush, type Job } from "../_frame/queue.ts";
import type { Styled } from "../_css/inline.ts";

/** A channel's values, by key. */
export type Values = Record<string, unknown>;

/** What a channel held at some moment, and the markup that made it so. */
export interface Snapshot {
  values: Values;
  markup: string | null;
}

/** The snapshots that a playback or a scope goes back to. */
export type Snapshots = WeakMap<Channel, Snapshot>;

/** A playback, as the channels that it animates know it. */
export interface User {
  /** Renders the present, if the browser has been playing in its place. */
  catchUp(): void;
  /** Hears that a value has changed which it shows natively. */
  touch(channel: Channel, key: string): void;
  /** Hears that it must think again about what it shows natively. */
  invalidate(): void;
}

let restoring: Snapshots | undefined;

/** Runs a revert, in which a channel that gets old values gets its old markup. */
export function restore<T>(snapshots: Snapshots, revert: () => T): T {
  const outer = restoring;
  restoring ??= snapshots;
  try {
    return revert();
  } finally {
    restoring = outer;
    flush();
  }
}

let calls = 0;
/** The number of the call in progress, or 0. */
let call = 0;

/** Runs a call in which each channel reads the page once, however often it is asked. */
export function readOnce<T>(action: () => T): T {
  const outer = call;
  call = ++calls;
  try {
    return action();
  } finally {
    call = outer;
  }
}

/**
 * One thing that is written to an element: a style, an attribute or a scroll
 * offset. Only `transform` is made from more than one key.
 */
export abstract class Channel implements Job {
  /** None where there is no document, and a selector stands for the element. */
  readonly element: Styled | undefined;
  readonly name: string;
  values: Values = {};
  queued = false;
  /** The live playbacks that animate it. */
  readonly users: Set<User> = new Set();
  /** The one among them that shows it natively, so that nothing is written. */
  nativeOwner: User | undefined;
  /** The keys that have had text for a value: their numbers must name a unit. */
  textual: Set<string> | undefined;
  /** The value to start from, where the page has none. */
  assumed: string | undefined;
  /** What was last written, if nothing has been read from the page since. */
  #written: string | undefined;
  /** What was last read from the page. */
  #origin: Snapshot | undefined;
  /** The call that it was read in. */
  #readIn = 0;
  #restoring: Snapshots | undefined;

  constructor(element: Styled | undefined, name: string) {
    this.element = element;
    this.name = name;
  }

  /** The text that shows some values. */
  abstract print(values: Values): string;
  protected abstract load(element: Styled): Values;
  protected abstract write(element: Styled, text: string): void;
  /** Whether the page still has the text that was written. */
  protected abstract holds(element: Styled, text: string): boolean;
  protected abstract markup(element: Styled): string | null;
  protected abstract putBack(element: Styled, markup: string | null): void;

  /** The value of a key that `values` lacks. */
  fallback(_key: string): unknown {
    return undefined;
  }

  get(key: string): unknown {
    const { element } = this;
    this.nativeOwner?.catchUp();
    const isFresh = call > 0 && call === this.#readIn;
    if (element && !isFresh && !this.#pending && !this.#intact) {
      this.#readIn = call;
      this.values = this.load(element);
      this.#written = undefined;
      this.#origin = this.#capture();
    }
    const value = this.values[key] ?? this.fallback(key) ?? this.assumed;
    if (typeof value === "string") (this.textual ??= new Set()).add(key);
    return value;
  }

  set(key: string, value: unknown): void {
    if (!this.element) return;
    this.values[key] = value;
    this.#restoring = restoring;
    if (this.nativeOwner) this.nativeOwner.touch(this, key);
    else enqueue(this);
  }

  /** Notes how things stand, unless that is noted already. It follows a `get`. */
  save(snapshots: Snapshots): void {
    if (!this.#origin || snapshots.has(this)) return;
    snapshots.set(
      this,
      this.#pending || !this.#written ? this.#origin : this.#capture(),
    );
  }

  commit(): void {
    if (this.nativeOwner) return;
    const snapshot = this.#restoring &&
      [this.#restoring.get(this), this.#origin].find((snapshot) =>
        snapshot && this.#equals(snapshot.values)
      );
    if (snapshot) {
      this.#written = undefined;
      this.putBack(this.element!, snapshot.markup);
    } else this.write(this.element!, this.#written = this.print(this.values));
  }

  get #pending(): boolean {
    return this.queued || !!this.nativeOwner;
  }

  get #intact(): boolean {
    return !!this.#written && this.holds(this.element!, this.#written);
  }

  #capture(): Snapshot {
    return { values: { ...this.values }, markup: this.markup(this.element!) };
  }

  #equals(values: Values): boolean {
    return Object.keys(this.values).every((key) =>
      this.values[key] === (values[key] ?? this.fallback(key) ?? this.assumed)
    );
  }
}
