import { assertEquals, assertMatch } from "@std/assert";
import type { Store } from "@lissom/state";
import { bundle } from "../../scripts/bundle.ts";
import { serve } from "../../scripts/serve.ts";
import { browserTest } from "./_browser.ts";

declare const store: Store<{ volume: number; note: string; playing: boolean }>;
declare const errors: string[];

const APP = `
  import { createStore } from "@lissom/state";
  globalThis.errors = [];
  globalThis.store = createStore({ volume: 5, note: "", playing: false }, {
    persist: {
      namespace: "player",
      keys: ["volume", "note"],
      onError: (error) => errors.push(error.cause.name + ": " + error.message),
    },
  });
`;

browserTest("a store keeps its fields in localStorage", async (page, t) => {
  const app = `<script>${await bundle(APP, { format: "iife" })}</script>`;
  const pages: Record<string, string> = {
    "/index.html": app,
    // A sandboxed frame has no origin of its own, and so may have no storage.
    "/sandbox.html": '<iframe sandbox="allow-scripts" src="/"></iframe>',
  };
  await using server = serve((path) => pages[path]);
  const stored = () => page.evaluate((): object => ({ ...localStorage }));
  const reported = () => page.evaluate(() => errors);
  await page.goto(server.url);

  await t.step("chosen fields survive a reload, in format 1", async () => {
    await page.evaluate(() => store.set({ volume: 9, playing: true }));
    await page.reload();
    assertEquals(
      await page.evaluate(() => store.get()),
      { volume: 9, note: "", playing: false },
    );
    assertEquals(await stored(), { "player:volume": '{"format":1,"value":9}' });
    assertEquals(await reported(), []);
  });

  await t.step(
    "a full storage is reported, and keeps what it had",
    async () => {
      const length = await page.evaluate(() => {
        store.set({ note: "short" });
        store.set({ note: "long".repeat(3e6) });
        return store.get().note.length;
      });
      assertEquals(length, 12e6);
      assertMatch(
        `${await reported()}`,
        /^QuotaExceededError: Cannot save "player:note"/,
      );
      await page.reload();
      assertEquals(await page.evaluate(() => store.get().note), "short");
    },
  );

  await t.step("corrupt and newer items are reported, and kept", async () => {
    const items = { "player:volume": '{"format":2}', "player:note": "{oops" };
    await page.evaluate(
      (items) => void Object.assign(localStorage, items),
      items,
    );
    await page.reload();
    assertEquals(await page.evaluate(() => store.get().volume), 5);
    await page.evaluate(() => store.set({ volume: 1, note: "new" }));
    assertEquals([await stored(), (await reported()).length], [items, 2]);
  });

  await t.step(
    "a forbidden storage is reported, and the store goes on",
    async () => {
      await page.goto(`${server.url}sandbox.html`);
      const [volume, report] = await page.frames()[1]!.evaluate(() => {
        store.set({ volume: 7 });
        return [store.get().volume, `${errors}`] as const;
      });
      assertEquals(volume, 7);
      assertMatch(report, /^SecurityError: Cannot open localStorage/);
    },
  );

  // The server waits for open connections before it shuts down.
  await page.context().close();
});
