import type { Mix } from "@lissom/timeline/host";
import { enqueue, flush, type Job } from "../_frame/queue.ts";
import type { Styled } from "../_css/inline.ts";
import type { Declaration } from "../_css/keywords.ts";

/** A channel's values, by key. */
export type Values = Record<string, unknown>;

/** Pairs two values by the engine's own rules. It throws if it cannot. */
export type Pair = (from: unknown, to: unknown) => Mix;

/** What a channel held at some moment, and the markup that made it so. */
export interface Snapshot {
  values: Values;
  markup: string | null;
}

/** The snapshots that a playback or a scope goes back to. */
export type Snapshots = WeakMap<Channel, Snapshot>;

/** A playback, as the channels that it animates know it. */
export interface User {
  readonly playing?: boolean;
  /** Whether it follows a moving end, and so is likely to be replaced in a frame. */
  readonly following?: boolean;
  /** Renders the present, if the browser has been playing in its place. */
  catchUp(): void;
  /** Hears that a value has changed which it shows natively. */
  touch(channel: Channel, key: string): void;
  /** Hears that it must think again about what it shows natively. */
  invalidate(): void;
  /** Its other styles on and around an element, at the time when a channel has a value. */
  stylesBeside?(channel: Channel, value: string): Declaration[];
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
let call = 0;

/** The number of the call in progress. Outside any, it equals nothing. */
export function currentCall(): number {
  return call || NaN;
}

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
 * One thing that is written to an element: a style, an attribute, a scroll offset
 * or a property. Only `transform` is made from more than one key.
 */
export abstract class Channel implements Job {
  /** None where there is no document, and a selector stands for the element. */
  readonly element: Styled | undefined;
  readonly name: string;
  /** Its name on a view. */
  readonly key: string;
  values: Values = {};
  queued = false;
  /** The live playbacks that animate it. */
  readonly users: Set<User> = new Set();
  /** The one among them that shows it natively, so that nothing is written. */
  nativeOwner: User | undefined;
  /** When a playback last gave it new ends, by the page's clock. */
  aimedAt = -Infinity;
  /** The value to start from, where the page has none. */
  assumed: unknown;
  /** Whether the page's own value was asked for by name, and so is to be written. */
  stated = false;
  /** How things stood before the playbacks that are on it now. */
  calm: Snapshot | undefined;
  /** What was last read from the page. */
  protected origin: Snapshot | undefined;
  /** What was last written, if nothing has been read from the page since. */
  #written: string | undefined;
  /** Whether it may have changed the page since that reading. */
  #touched = false;
  /** The call in which it last looked at the page. */
  #readIn = 0;
  /** What a revert is taking it back to. */
  #back: Snapshot | undefined;

  constructor(element: Styled | undefined, name: string, key = name) {
    this.element = element;
    this.name = name;
    this.key = key;
  }

  /** The text that shows some values. */
  abstract print(values: Values): string;
  protected abstract load(element: Styled): Values;
  protected abstract write(element: Styled, text: string): void;
  protected abstract markup(element: Styled): string | null;
  protected abstract putBack(element: Styled, markup: string | null): void;

  /** Whether the page still has the text that was written. */
  protected holds(element: Styled, text: string): boolean {
    return this.markup(element) === text;
  }

  /** Looks at what else on the page matters to it, as a call begins. */
  protected survey(_element: Styled): void {}

  /** The text to leave behind when no playback is on it. */
  protected printAtRest(): string {
    return this.print(this.values);
  }

  /** A snapshot's values, in the terms of the present ones. */
  protected valuesIn(snapshot: Snapshot): Values {
    return snapshot.values;
  }

  /** The value of a key that `values` lacks. */
  fallback(_key: string): unknown {
    return undefined;
  }

  /** Whether a value is the one that the page had for a key. */
  owns(key: string, value: unknown): boolean {
    return !!this.origin && this.#valueIn(this.origin.values, key) === value;
  }

  /** A value that is on its way, as one that a new way can start from. */
  pin(value: unknown): unknown {
    return value;
  }

  /** A value as one that can be added to. */
  amountOf(value: unknown): unknown {
    return value;
  }

  /**
   * The way between two values that are not both numbers. The caller `insists` on
   * the engine's own by an option that only the engine obeys.
   */
  pair(from: unknown, to: unknown, own: Pair, _insists?: boolean): Mix {
    return own(from, to);
  }

  get(key: string): unknown {
    const { element } = this;
    this.nativeOwner?.catchUp();
    if (element && this.#readIn !== currentCall()) {
      this.#readIn = call;
      this.survey(element);
      if (!this.#pending && !this.#intact) {
        this.values = this.load(element);
        this.#written = undefined;
        this.#touched = false;
        this.origin = this.#capture();
      }
    }
    return this.values[key] ?? this.fallback(key) ?? this.assumed;
  }

  set(key: string, value: unknown): void {
    if (!this.element) return;
    this.values[key] = value;
    this.#back = restoring && (restoring.get(this) ?? this.origin);
    if (this.nativeOwner) this.nativeOwner.touch(this, key);
    else enqueue(this);
  }

  /** Notes how things stand, unless that is noted already. It follows a `get`. */
  save(snapshots: Snapshots): void {
    if (!this.origin || snapshots.has(this)) return;
    const isOwn = this.#pending || !this.#written;
    const snapshot = isOwn ? this.origin : this.#capture();
    snapshots.set(this, snapshot);
    if (!this.users.size) this.calm = snapshot;
  }

  /** Takes some keys back to a snapshot, and with the last of them the markup. */
  clear(keys: Iterable<string>, snapshot: Snapshot): void {
    const values = this.valuesIn(snapshot);
    for (const key of keys) this.set(key, this.#valueIn(values, key));
    this.#back = snapshot;
  }

  join(user: User): void {
    this.nativeOwner?.invalidate();
    this.users.add(user);
  }

  leave(user: User): void {
    this.users.delete(user);
    for (const other of this.users) other.invalidate();
    if (!this.users.size && !this.#pending && this.#intact) enqueue(this);
  }

  /** Leaves the showing of it to a playback's native animations. */
  handTo(user: User): void {
    this.nativeOwner = user;
    this.#touched = true;
  }

  commit(): void {
    if (this.nativeOwner) return;
    const element = this.element!;
    const isIdle = !this.users.size;
    const mayReturn = this.#back || isIdle && !this.stated;
    const home = mayReturn &&
      [this.#back, this.origin].find((own) => own && this.#equals(own));
    if (home) {
      if (this.#touched || this.#back) this.putBack(element, home.markup);
      this.#written = undefined;
      this.#touched = home !== this.origin;
      return;
    }
    this.#written = isIdle ? this.printAtRest() : this.print(this.values);
    this.#touched = true;
    this.write(element, this.#written);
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

  #valueIn(values: Values, key: string): unknown {
    return values[key] ?? this.fallback(key) ?? this.assumed;
  }

  #equals(snapshot: Snapshot): boolean {
    const values = this.valuesIn(snapshot);
    return Object.keys({ ...values, ...this.values }).every((key) =>
      this.#valueIn(this.values, key) === this.#valueIn(values, key)
    );
  }
}
