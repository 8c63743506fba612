import { assertEquals } from "@std/assert";
import { Window } from "happy-dom";
import { JSDOM } from "jsdom";
import { createTestScheduler } from "@lissom/scheduler";
import { animateLayout, autoLayout, recordLayout } from "./mod.ts";

const WINDOWS = {
  jsdom: () => new JSDOM().window,
  "happy-dom": () => new Window(),
};

const GLOBALS = ["document", "getComputedStyle", "MutationObserver"];

for (const [name, open] of Object.entries(WINDOWS)) {
  Deno.test(`in ${name}, a change is made at once and its playback finishes`, async () => {
    const window = open();
    for (const name of GLOBALS) globalThis[name] = window[name];
    globalThis.getComputedStyle = (node) => window.getComputedStyle(node);
    try {
      document.body.innerHTML = "<ul><li>a</li><li>b</li><li>c</li></ul>";
      const list = document.querySelector("ul");
      const options = { scheduler: createTestScheduler(), size: "scale" };
      const stop = autoLayout(list, options);
      const first = animateLayout(
        "li",
        () => list.firstChild.remove(),
        options,
      );
      const layout = recordLayout("li", options);
      list.append(list.firstChild);
      const second = layout.animate();
      list.insertAdjacentHTML("beforeend", "<li>d</li>");
      await Promise.resolve();
      assertEquals(list.innerHTML, "<li>c</li><li>b</li><li>d</li>");
      options.scheduler.tick(16);
      assertEquals([await first, await second], ["finished", "finished"]);
      stop();
    } finally {
      for (const name of GLOBALS) delete globalThis[name];
      await (window.happyDOM ?? window).close();
    }
  });
}

Deno.test("on a server, the change is made and nothing is looked up", async () => {
  let changes = 0;
  assertEquals(await animateLayout("li", () => changes++), "finished");
  assertEquals(await recordLayout("li").animate(), "finished");
  autoLayout("ul")();
  assertEquals(changes, 1);
});
