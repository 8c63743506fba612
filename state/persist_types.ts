/** Turns a field's value into text for storage, and back. */
export interface Serializer<Value> {
  /** The text to store. */
  stringify(value: Value): string;
  /** The value of stored text. It throws to say that the text is corrupt. */
  parse(text: string): Value;
}

/** Which of a store's fields are kept in Web Storage, and where. */
export interface PersistOptions<State> {
  /** What each item's key starts with. Give each store its own. */
  namespace: string;
  /** The fields to keep. All of them by default. */
  keys?: readonly (keyof State & string)[] | undefined;
  /** Where to keep them: `localStorage` by default, where there is one. */
  storage?: WebStorage | undefined;
  /** Serialisers for the fields that JSON cannot hold, or that need checking. */
  serializers?:
    | { readonly [Key in keyof State]?: Serializer<State[Key]> | undefined }
    | undefined;
  /** Hears of what could not be loaded or saved. `console.error` by default. */
  onError?: ((error: Error, key: string | undefined) => void) | undefined;
}

/**
 * The part of Web Storage that a store uses.
 *
 * @internal
 */
export interface WebStorage {
  /** The text under a key, or null. */
  getItem(key: string): string | null;
  /** Keeps text under a key. It throws if it cannot. */
  setItem(key: string, text: string): void;
}
