import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { createStore, type PersistOptions } from "../mod.ts";
import formatOne from "../testdata/format_1.json" with { type: "json" };

function open<State extends object>(
  initial: State,
  items: Record<string, string>,
  options?: NoInfer<Partial<PersistOptions<State>>>,
) {
  const errors: string[] = [];
  const store = createStore(initial, {
    persist: {
      namespace: "app",
      storage: {
        getItem: (key) => items[key] ?? null,
        setItem: (key, text) => items[key] = text,
      },
      onError: (error, key) => errors.push(`${key}: ${error.message}`),
      ...options,
    },
  });
  return { store, errors };
}

const item = (value: unknown) => JSON.stringify({ format: 1, value });

Deno.test("the fixture of format 1 is read, and written again byte for byte", () => {
  const initial = {
    volume: 1,
    theme: "light",
    panel: { open: false, sizes: [] as (number | null)[] },
    user: "guest" as string | null,
    draft: "" as string | undefined,
    "last: visit": new Date(0),
  };
  const state = {
    volume: 0.25,
    theme: "dark",
    panel: { open: true, sizes: [240, null] },
    user: null,
    draft: undefined,
    "last: visit": new Date(1e12),
  };
  const options = {
    namespace: "app:settings",
    serializers: {
      "last: visit": {
        stringify: (date: Date) => date.toISOString(),
        parse: (text: string) => new Date(text),
      },
    },
  };
  const { store, errors } = open(initial, { ...formatOne }, options);
  assertEquals([store.get(), errors], [state, []]);
  const written = {};
  open(initial, written, options).store.set(state);
  assertEquals(written, formatOne);
});

Deno.test("only chosen fields are written, and only once they change", () => {
  const items = {};
  const { store } = open({ a: 0, b: 0, c: 0 }, items, { keys: ["a", "b"] });
  assertEquals(items, {});
  store.set({ a: 1, c: 1 });
  assertEquals(items, { "app:a": item(1) });
});

Deno.test("corrupt or newer data gives the initial value, is reported once and is kept", () => {
  const texts = [
    '{"format":1,"val',
    "",
    "null",
    "7",
    item("seven"),
    '{"format":1,"valu":7}',
    '{"format":1,"text":"7"}',
    '{"format":2,"value":7}',
  ];
  for (const text of texts) {
    const items = { "app:a": text, "app:b": item(2) };
    const { store, errors } = open({ a: 0, b: 0 }, items);
    assertEquals(store.get(), { a: 0, b: 2 });
    store.set({ a: 1, b: 3 });
    assertEquals(store.get(), { a: 1, b: 3 });
    assertEquals(items, { "app:a": text, "app:b": item(3) });
    assertEquals(errors.length, 1);
    assertMatch(errors[0]!, /^app:a: Cannot load "app:a": ./);
  }
});

Deno.test("newer data that arrives later is kept too, until it is removed", () => {
  const items: Record<string, string> = {};
  const { store, errors } = open({ a: 0 }, items);
  const newer = items["app:a"] = '{"format":2}';
  store.set({ a: 1 });
  assertEquals(items["app:a"], newer);
  assertEquals(errors, [
    'app:a: Cannot save "app:a": format must be 1, received 2',
  ]);
  delete items["app:a"];
  store.set({ a: 2 });
  assertEquals(items["app:a"], item(2));
});

Deno.test("a serialiser reads what was stored without it, and can refuse it", () => {
  const serializer = {
    stringify: String,
    parse(text: string) {
      if (+text > 10) throw new RangeError("too loud");
      return +text;
    },
  };
  const { store, errors } = open(
    { a: 0, b: 0 },
    { "app:a": item(5), "app:b": item(11) },
    { serializers: { a: serializer, b: serializer } },
  );
  assertEquals(store.get(), { a: 5, b: 0 });
  assertEquals(errors, ['app:b: Cannot load "app:b": too loud']);
});

Deno.test("a value that JSON would change is reported, and not stored", () => {
  const items = {};
  const { store, errors } = open({ a: null as unknown }, items);
  const values = [
    NaN,
    new Date(),
    { in: new Map() },
    [undefined],
    1n,
    () => {},
  ];
  for (const a of values) store.set({ a });
  assertEquals([items, errors.length], [{}, values.length]);
  assertMatch(errors[2]!, /in must be JSON data, or have a serialiser/);
});

Deno.test("a full or forbidden storage is reported, and the store goes on in memory", () => {
  const refuse = () => {
    throw new DOMException("refused", "QuotaExceededError");
  };
  for (const [getItem, reports] of [[() => null, 1], [refuse, 2]] as const) {
    const storage = { getItem, setItem: refuse };
    const { store, errors } = open({ a: 0 }, {}, { storage });
    const seen: number[] = [];
    store.subscribe(({ a }) => seen.push(a));
    store.set({ a: 1 });
    assertEquals([seen, errors.length], [[0, 1], reports]);
    assertEquals(errors.at(-1), 'app:a: Cannot save "app:a": refused');
  }
});

Deno.test("what a listener writes back is what ends up stored", () => {
  const items = {};
  const { store } = open({ a: 0 }, items);
  store.subscribe(({ a }) => store.set({ a: Math.min(a, 10) }));
  store.set({ a: 99 });
  assertEquals(items, { "app:a": item(10) });
});

Deno.test("stored keys never reach a prototype", () => {
  const text = '{"format":1,"value":{"__proto__":{"polluted":true}}}';
  const { store } = open({ a: {} }, { "app:a": text });
  assertEquals(["polluted" in store.get().a, "polluted" in {}], [false, false]);
});

Deno.test("bad options are refused at creation", () => {
  const refuses = (options: object, text: string) =>
    assertThrows(() => open({ a: 0 }, {}, options), TypeError, text);
  refuses({ namespace: "" }, "namespace");
  refuses({ keys: ["b"] }, 'received "b"');
  refuses({ serializers: { a: { parse: Number } } }, "serializers.a.stringify");
  refuses({ storage: {} }, "storage.getItem");
});

Deno.test("a field of several kinds is read back, unless its initial kind has changed", () => {
  const items = {};
  open({ width: 0 as number | "auto" }, items).store.set({ width: "auto" });
  assertEquals(items, {
    "app:width": '{"format":1,"value":"auto","initial":"number"}',
  });
  const again = open({ width: 0 as number | "auto" }, items);
  assertEquals([again.store.get(), again.errors], [{ width: "auto" }, []]);
  const changed = open({ width: [0] }, items);
  assertEquals([changed.store.get(), changed.errors.length], [
    { width: [0] },
    1,
  ]);
});

Deno.test("text for persist is the namespace, in localStorage", () => {
  const items: Record<string, string> = { "app:a": item(1) };
  const real = Object.getOwnPropertyDescriptor(globalThis, "localStorage")!;
  Object.defineProperty(globalThis, "localStorage", {
    configurable: true,
    value: {
      getItem: (key: string) => items[key] ?? null,
      setItem: (key: string, text: string) => items[key] = text,
    },
  });
  try {
    createStore({ a: 0 }, { persist: "app" }).apply(({ a }) => ({ a: a + 1 }));
  } finally {
    Object.defineProperty(globalThis, "localStorage", real);
  }
  assertEquals(items, { "app:a": item(2) });
});

Deno.test("other spellings of persist are refused with the right one", () => {
  const refuses = (persist: unknown, text: string) =>
    assertThrows(
      () => createStore({ a: 0 }, { persist } as never),
      TypeError,
      text,
    );
  refuses(true, 'a namespace such as "app"');
  refuses(["a"], "{ namespace, keys }");
  refuses({ namespace: "app", fields: ["a"] }, "one of [namespace, keys,");
});

Deno.test("with a localStorage that has no methods, a store lives in memory", () => {
  const real = Object.getOwnPropertyDescriptor(globalThis, "localStorage")!;
  Object.defineProperty(globalThis, "localStorage", {
    configurable: true,
    value: {},
  });
  try {
    const errors = [];
    const persist = {
      namespace: "app",
      onError: (error) => errors.push(error),
    };
    const store = createStore({ a: 0 }, { persist });
    store.set({ a: 1 });
    assertEquals([store.get(), errors], [{ a: 1 }, []]);
  } finally {
    Object.defineProperty(globalThis, "localStorage", real);
  }
});
