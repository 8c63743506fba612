import type { ElementScope } from "@lissom/dom";
import { amount, equal, matrix, near, until, x } from "../_dom_kit.ts";
import { box, client, find, inEachFramework } from "./_kit.ts";

const opacity = (selector = "#inside") => amount(find(selector), "opacity");

const fadeIn = (scope: ElementScope) =>
  scope.tween("p", {}, { from: { opacity: 0 }, duration: 400 });

export const scopeCases = inEachFramework({
  async "a from tween ends at 1, with one live playback"(mount, framework) {
    const scopes: ElementScope[] = [];
    const app = await mount("Scoped", {
      setUp: (scope: ElementScope) => (scopes.push(scope), fadeIn(scope)),
    });
    // StrictMode runs it twice.
    equal(scopes.length, framework === "react" ? 2 : 1);
    equal(scopes.flatMap(({ playbacks }) => playbacks).length, 1);
    equal([opacity(), opacity("#outside")], [0, 1]);
    await app.tick(100);
    near(opacity(), 0.25);
    await app.tick(300);
    equal([opacity(), app.scheduler.active], [1, false]);
  },

  async "with no provider it plays on the browser's animations"(mount) {
    await mount("Scoped", {
      setUp(scope: ElementScope) {
        scope.tween("p", {}, { from: { opacity: 0 }, duration: "60s" });
      },
    }, { realTime: true });
    await until(() => opacity() > 0);
    equal(document.getAnimations().length, 1);
  },

  async "unmounting in flight puts the styles back, and cleans up"(mount) {
    let open = 0;
    const app = await mount("Scoped", {
      setUp: (scope: ElementScope) => (open++, fadeIn(scope), () => open--),
    });
    const inside = find("#inside");
    await app.tick(100);
    equal(open, 1);
    await app.unmount();
    equal([open, inside.getAttribute("style")], [0, null]);
  },

  async "a new dependency starts again from the page's own values"(mount) {
    const app = await mount("Scoped", {
      dep: 100,
      setUp: (scope: ElementScope, _: Element, x: number) =>
        scope.tween("p", { x }, { duration: 400 }),
    });
    await app.tick(200);
    await app.set({});
    near(x(find("#inside")), 50);
    await app.set({ dep: 40 });
    await app.tick(100);
    near(x(find("#inside")), 10);
  },

  async "it runs for an element that comes later, and for its replacement"(
    mount,
  ) {
    const app = await mount("Scoped", { setUp: fadeIn, shown: false });
    equal([opacity("#outside"), app.scheduler.active], [1, false]);
    await app.set({ shown: true });
    await app.tick(200);
    const first = find("#inside");
    near(opacity(), 0.5);
    await app.set({ name: "second" });
    await app.tick(100);
    near(opacity(), 0.25);
    equal(first.getAttribute("style"), null);
    await app.set({ shown: false });
    equal(app.scheduler.active, false);
  },

  async "react: it runs for an element that a child renders later"(mount) {
    const app = await mount("Scoped", { setUp: fadeIn, late: true });
    await app.tick(100);
    near(opacity(), 0.25);
  },

  async "react: a ref that is merged anew in each render does not restart it"(
    mount,
  ) {
    const app = await mount("Scoped", { setUp: fadeIn, merged: true });
    await app.tick(100);
    await app.set({});
    await app.tick(100);
    near(opacity(), 0.5);
  },

  async "an event handler animates in the scope"(mount) {
    const app = await mount("Scoped", { setUp() {} });
    const inside = find("#inside");
    await app.run(() => find("button").click());
    await app.tick(100);
    near([matrix(inside).f, matrix(find("#outside")).f], [10, 0]);
    await app.unmount();
    equal(inside.getAttribute("style"), null);
  },

  async "react, vue: it rests while it is kept out of sight"(mount) {
    const app = await mount("Kept", { setUp: fadeIn, active: true });
    const inside = find("#inside");
    await app.tick(200);
    await app.set({ active: false });
    equal([inside.getAttribute("style"), app.scheduler.active], [null, false]);
    await app.set({ active: true });
    await app.tick(100);
    equal(find("#inside") === inside, true);
    near(opacity(), 0.25);
  },

  async "a pinned scene has one spacer after five changes, and then none"(
    mount,
  ) {
    const app = await mount("Scoped", {
      dep: 100,
      setUp(scope: ElementScope, target: Element, distance: number) {
        client.lissom.linkScroll(scope.tween("p", { x: 100 }), {
          target,
          end: `+=${distance}`,
          pin: true,
          scope,
        });
      },
    }, { realTime: true });
    const main = find("main");
    for (const dep of [200, 300, 400, 500, 600]) await app.set({ dep });
    await until(() => box("#outside").top === 700);
    equal(main.children.length, 3);
    scrollTo(0, 300);
    await until(() => Math.abs(x(find("#inside")) - 50) < 0.5);
    near(box("section").top, 0, 0.5);

    await app.set({ shown: false });
    equal(main.children.length, 1);
    await app.set({ shown: true });
    await until(() => main.children.length === 3);
    await app.unmount();
    equal(main.children.length, 2);
  },
});
