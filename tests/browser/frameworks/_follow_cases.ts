import { amount, equal, matrix, near, until, x } from "../_dom_kit.ts";
import { client, find, inEachFramework } from "./_kit.ts";

const shown = () => JSON.parse(find("output").textContent!);
const knob = () => find("#knob");
const motion = { duration: 400 };

export const followCases = inEachFramework({
  async "a value starts at rest, and turns from where it is"(mount) {
    const app = await mount("Value", { value: 20, motion });
    equal([shown(), app.scheduler.active], [20, false]);
    await app.set({ value: 100 });
    await app.tick(100);
    equal(shown(), 40);
    await app.set({ value: 0 });
    await app.tick(200);
    equal(shown(), 20);
  },

  async "an equal object in a later render does not restart a value"(mount) {
    const app = await mount("Value", { value: { a: 0, b: ["0px"] }, motion });
    await app.set({ value: { a: 8, b: ["80px"] } });
    await app.tick(100);
    await app.set({ value: { a: 8, b: ["80px"] }, motion: { ...motion } });
    await app.tick(100);
    equal(shown(), { a: 4, b: ["40px"] });
  },

  async "each move of a value takes the motion of that moment"(mount) {
    const app = await mount("Value", { value: 0, motion: { spring: true } });
    await app.set({ value: 10, motion: { duration: 400, round: true } });
    await app.tick(110);
    equal(shown(), 3);
    await app.set({ value: 50, motion: false });
    equal(shown(), 50);
  },

  async "the parts of a value keep their overrides"(mount) {
    const app = await mount("Value", {
      value: { a: 0, b: 0 },
      motion: { ...motion, overrides: { b: { duration: 200 } } },
    });
    await app.set({ value: { a: 8, b: 8 } });
    await app.tick(100);
    equal(shown(), { a: 2, b: 4 });
  },

  async "vue, svelte: a value follows a change deep inside state"(
    mount,
    framework,
  ) {
    const value = client[`${framework}State`]({ at: { x: 0 } });
    const app = await mount("Value", { value, motion });
    await app.run(() => value.at.x = 80);
    await app.tick(100);
    equal(shown(), { at: { x: 20 } });
  },

  async "vue, svelte: a style follows a change inside state"(mount, framework) {
    const styles = client[`${framework}State`]({ x: 0 });
    const app = await mount("Style", { styles, motion });
    await app.run(() => styles.x = 80);
    await app.tick(100);
    near(x(knob()), 20);
  },

  async "a style starts at its value, and moves with no render"(mount) {
    let renders = 0;
    const noteRender = () => void renders++;
    const app = await mount("Style", { styles: { x: 20 }, motion, noteRender });
    equal([x(knob()), app.scheduler.active], [20, false]);
    await app.set({ styles: { x: 100 } });
    const before = renders;
    for (const due of [40, 60, 80, 100]) {
      await app.tick(100);
      near(x(knob()), due);
    }
    equal([before > 0, renders], [true, before]);
  },

  async "a style that has not changed keeps its pace"(mount) {
    const app = await mount("Style", { styles: { x: 0, y: 0 }, motion });
    await app.set({ styles: { x: [0, 80], y: 0 } });
    await app.tick(200);
    await app.set({ styles: { x: [0, 80], y: 80 } });
    await app.tick(100);
    near([x(knob()), matrix(knob()).f], [60, 20]);
    await app.set({ styles: { x: 5, y: 80 }, motion: false });
    await app.tick(100);
    near([x(knob()), matrix(knob()).f], [5, 40]);
  },

  async "a style on a spring keeps its velocity when it is sent back"(mount) {
    const app = await mount("Style", {
      styles: { x: 0 },
      motion: { spring: { stiffness: 100, damping: 20 } },
    });
    await app.set({ styles: { x: 100 } });
    await app.tick(100);
    await app.set({ styles: { x: 0 } });
    await app.tick(50);
    // The spring is linear, so this is one step less another 100 ms later.
    const step = (t: number) => 100 * (1 - (1 + 10 * t) * Math.exp(-10 * t));
    near(x(knob()), step(0.15) - step(0.05), 0.1);
  },

  async "a style that is left out goes back to the page's value"(mount) {
    const app = await mount("Style", { styles: { opacity: 0 }, motion });
    await app.set({ styles: { opacity: undefined } });
    await app.tick(200);
    near(amount(knob(), "opacity"), 0.4);
  },

  async "with no provider a style moves on the browser's animations"(mount) {
    const app = await mount("Style", {
      styles: { x: 0 },
      motion: { duration: "60s" },
    }, { realTime: true });
    await app.set({ styles: { x: 6000 } });
    await until(() => x(knob()) > 0);
    equal(knob().getAnimations().length, 1);
  },
});
