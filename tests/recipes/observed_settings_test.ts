import { assertEquals } from "@std/assert";
import { createStore } from "@lissom/lissom";
import { from, map } from "rxjs";

const initial = { volume: 5, muted: false, window: { size: [800, 600] } };

Deno.test("a store replays its value, and emits once for one field or several", () => {
  const store = createStore(initial);
  store.set({ volume: 6 });
  const log: string[] = [];
  from(store).pipe(map(({ volume, muted }) => `${volume} ${muted}`))
    .subscribe((line) => log.push(line));
  store.set({ volume: 0, muted: true });
  assertEquals(log, ["6 false", "0 true"]);
});

Deno.test("a function of the state is applied at once, or when its promise is kept", async () => {
  const store = createStore(initial);
  store.apply(({ volume }) => ({ volume: volume + 1 }));
  const doubled = store.apply(async ({ volume }) => ({
    volume: volume * await Promise.resolve(2),
  }));
  assertEquals(store.get().volume, 6);
  await doubled;
  assertEquals(store.get().volume, 12);
});

Deno.test("one key or several are observed, and emit only on a deep change", () => {
  const store = createStore(initial);
  const widths: unknown[] = [];
  const sounds: object[] = [];
  store.observe("window").subscribe(({ size }) => widths.push(size[0]));
  store.observe("volume", "muted").subscribe((sound) => sounds.push(sound));
  store.set({ window: { size: [800, 600] }, muted: true });
  store.set({ window: { size: [640, 600] }, volume: 5 });
  assertEquals(widths, [800, 640]);
  assertEquals(sounds, [{ volume: 5, muted: false }, {
    volume: 5,
    muted: true,
  }]);
});

Deno.test("chosen fields last in Web Storage, with a serialiser where one is needed", () => {
  const items = new Map<string, string>();
  const open = () =>
    createStore({ ...initial, tags: new Set<string>() }, {
      persist: {
        namespace: "player",
        keys: ["volume", "tags"],
        serializers: {
          tags: {
            stringify: (tags) => [...tags].join(),
            parse: (text) => new Set(text.split(",")),
          },
        },
        storage: {
          getItem: (key) => items.get(key) ?? null,
          setItem: (key, text) => items.set(key, text),
        },
      },
    });
  const tags = new Set(["jazz", "live"]);
  open().set({ volume: 9, muted: true, tags });
  assertEquals(open().get(), { ...initial, volume: 9, tags });
});
