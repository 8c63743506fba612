import { assert, assertEquals } from "@std/assert";
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { createTestScheduler } from "@lissom/scheduler";
import { scrambleText, splitText, typeText } from "./mod.ts";

const WINDOWS = {
  jsdom: () => new JSDOM().window,
  "happy-dom": () => new Window(),
};

for (const [name, open] of Object.entries(WINDOWS)) {
  Deno.test(`in ${name}, text stays whole and effects still write theirs`, async () => {
    const window = open();
    const { body } = globalThis.document = window.document;
    try {
      body.innerHTML = "<h1>One <b>two</b></h1>";
      const html = body.innerHTML;
      const split = splitText("h1", {
        animate: () => assert(false, "Nothing to animate"),
      });
      assertEquals([split.chars, body.innerHTML], [[], html]);
      split.revert();

      for (const effect of [typeText, scrambleText]) {
        const scheduler = createTestScheduler();
        const playback = effect("h1", { text: "New", scheduler });
        scheduler.tick(50);
        scheduler.tick(1000);
        assertEquals([await playback, body.textContent], ["finished", "New"]);
        playback.revert();
        assertEquals(body.innerHTML, html);
      }
    } finally {
      delete globalThis.document;
      await (window.happyDOM ?? window).close();
    }
  });
}

Deno.test("on a server, a selector finds nothing", async () => {
  assertEquals(splitText("h1").words, []);
  assertEquals(await typeText("h1"), "finished");
});
