import { assertEquals } from "@std/assert";
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { createTestScheduler } from "@lissom/scheduler";
import {
  createScope,
  linkScroll,
  pin,
  playInView,
  watchScroll,
} from "../mod.ts";

const WINDOWS = {
  jsdom: () => new JSDOM().window,
  "happy-dom": () => new Window(),
};

for (const [name, open] of Object.entries(WINDOWS)) {
  Deno.test(`in ${name}, scroll scenes mount and show their ends`, async () => {
    const window = open();
    const { document } = window;
    const getComputedStyle = window.getComputedStyle.bind(window);
    Object.assign(globalThis, { document, getComputedStyle });
    try {
      document.body.innerHTML = "<h1></h1><p></p>";
      const [heading, text] = document.body.children;
      const scheduler = createTestScheduler();
      const scope = createScope({ scheduler });
      const seen: unknown[] = [];
      linkScroll(scope.tween("h1", { opacity: [0, 0.8] }), {
        target: "h1",
        pin: true,
        smooth: true,
        snap: 0.5,
      });
      playInView(scope.tween("p", { opacity: [0, 0.6] }), "p");
      pin("p", { scope });
      watchScroll("p", {
        onEnter: (elements, crossing) =>
          seen.push(elements[0] === text, crossing),
        onProgress: (progress) => seen.push(progress),
        scope,
      });
      scheduler.tick(1000);
      await Promise.resolve();
      assertEquals([heading.style.opacity, text.style.opacity], ["0.8", "0.6"]);
      assertEquals(seen, [true, { direction: 1, initial: true }, 1]);
      scope.revert();
      assertEquals(document.body.innerHTML, "<h1></h1><p></p>");
    } finally {
      delete globalThis.document;
      delete globalThis.getComputedStyle;
      await (window.happyDOM ?? window).close();
    }
  });
}
