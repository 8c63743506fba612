import { checkFunction, invalid } from "@lissom/scheduler/internal";
import { checkRecord } from "../_check.ts";
import { checkKey, isBranch, isList, type Tree } from "../_shape.ts";
import { decode, encode, itemKey } from "./stored_format.ts";
import type {
  PersistOptions,
  Serializer,
  WebStorage,
} from "../persist_types.ts";

/** A store's link to its storage. Trouble there is reported, and never thrown. */
export interface Persistence {
  /** The fields that were found in storage. */
  readonly loaded: Tree;
  /** Stores the fields that have changed. */
  save(state: Tree): void;
}

/** Runs an action, and reports its failure. Returns whether it went well. */
type Attempt = (verb: string, key: string, action: () => void) => boolean;

const OPTIONS = {
  namespace: 1,
  keys: 1,
  storage: 1,
  serializers: 1,
  onError: 1,
};

export function persist(
  defaults: Tree,
  given: PersistOptions<Tree> | string,
): Persistence {
  const options = typeof given === "string" ? { namespace: given } : given;
  checkOptions(defaults, options);
  const { namespace, keys = Object.keys(defaults), serializers = {} } = options;
  const { onError = (error: Error) => console.error(error) } = options;
  const fail = (what: string, cause: unknown, key?: string): void => {
    const reason = cause instanceof Error ? cause.message : String(cause);
    const text = `Cannot ${what}: ${
      reason.replace(/^Cannot (en|de)code: /, "")
    }`;
    onError(new Error(text, { cause }), key);
  };
  const attempt: Attempt = (verb, key, action) => {
    try {
      action();
      return true;
    } catch (cause) {
      fail(`${verb} "${key}"`, cause, key);
      return false;
    }
  };

  let { storage } = options;
  try {
    // Where storage is forbidden, merely reading this property throws.
    storage ??= usable(globalThis.localStorage);
  } catch (cause) {
    fail("open localStorage", cause);
  }

  const loaded: Tree = {};
  const savers = (storage ? [...new Set(keys)] : []).map((field) => {
    const { value, save } = openItem(
      storage!,
      itemKey(namespace, field),
      defaults[field],
      Object.hasOwn(serializers, field) ? serializers[field] : undefined,
      attempt,
    );
    loaded[field] = value;
    return (state: Tree) => save(state[field]);
  });
  return { loaded, save: (state) => savers.forEach((save) => save(state)) };
}

/** Node 25 has a `localStorage` without methods, unless it is given a file. */
function usable(storage: WebStorage | undefined): WebStorage | undefined {
  return typeof storage?.getItem === "function" ? storage : undefined;
}

function openItem(
  storage: WebStorage,
  key: string,
  initial: unknown,
  serializer: Serializer<unknown> | undefined,
  attempt: Attempt,
): { value: unknown; save(value: unknown): void } {
  /** The stored text when it was last looked at, and whether it made sense. */
  let seen: string | null = null;
  let readable = true;
  let stored = initial;

  /** Looks at the item, and says whether it may be overwritten. */
  const inspect = (verb: string): boolean => {
    let item = seen;
    if (!attempt(verb, key, () => item = storage.getItem(key) ?? null)) {
      return false;
    }
    if (item !== seen) {
      seen = item;
      readable = item === null ||
        attempt(verb, key, () => stored = decode(item!, initial, serializer));
    }
    return readable;
  };

  inspect("load");
  let last = stored;
  return {
    value: stored,
    save(value): void {
      if (Object.is(value, last)) return;
      last = value;
      // Since the load, a newer release in another tab may have written here.
      if (!inspect("save")) return;
      attempt("save", key, () => {
        const item = encode(value, initial, serializer);
        storage.setItem(key, item);
        seen = item;
      });
    },
  };
}

function checkOptions(defaults: Tree, options: PersistOptions<Tree>): void {
  if (!isBranch(options) || isList(options)) {
    const usual = 'a namespace such as "app", or { namespace, keys }';
    invalid("persist", "persist", usual, options, TypeError);
  }
  // Were a misspelt `keys` ignored, fields meant to stay private would be stored.
  for (const key of Object.keys(options)) {
    checkKey("persist", "persist", OPTIONS, key);
  }
  const { namespace, keys = [], storage, serializers = {}, onError } = options;
  if (typeof namespace !== "string" || !namespace) {
    invalid("persist", "namespace", "text, not empty", namespace, TypeError);
  }
  if (!Array.isArray(keys)) {
    invalid("persist", "keys", "an array", keys, TypeError);
  }
  for (const key of keys) checkKey("persist", "keys", defaults, key);
  checkRecord("persist", "serializers", serializers);
  for (const [key, serializer] of Object.entries(serializers)) {
    checkKey("persist", "serializers", defaults, key);
    for (const name of serializer ? ["stringify", "parse"] as const : []) {
      checkFunction("persist", `serializers.${key}.${name}`, serializer![name]);
    }
  }
  for (const name of storage ? ["getItem", "setItem"] as const : []) {
    checkFunction("persist", `storage.${name}`, storage![name]);
  }
  if (onError !== undefined) checkFunction("persist", "onError", onError);
}
