import { amount, equal, frames, near, until } from "../_dom_kit.ts";
import { type App, box, find, inEachFramework } from "./_kit.ts";

const options = { duration: 400, ease: "linear" };
const items = ["one", "two", "three"];
const tops = (...ids: string[]) => ids.map((id) => box(`#${id}`).top);
const opacity = (id: string) => amount(find(`#${id}`), "opacity");
const ids = (selector: string) =>
  Array.from(document.querySelectorAll(selector), ({ id }) => id);

/** Goes to a page, and checks that it and the old one cross. */
async function swap(app: App, old: string, next: string) {
  await app.set({ path: `/${next}` });
  await app.tick(200);
  near([opacity(old), opacity(next), ...tops(old, next)], [0.5, 0.5, 0, 0]);
  equal([find(`#${old}`).textContent, find(`#${old}`).inert], [
    `Page ${old}`,
    true,
  ]);
  await app.tick(200);
  equal(ids("article"), [next]);
  const page = find("article");
  equal([page.getAttribute("style"), page.inert], [null, false]);
}

export const layoutCases = inEachFramework({
  async "the first items do not enter, and the element has its own props"(
    mount,
  ) {
    const app = await mount("List", { items, options });
    equal([opacity("one"), app.scheduler.active], [1, false]);
    const names = find("ul").getAttributeNames();
    equal(names.filter((name) => name !== "style"), ["id"]);
  },

  async "items move to their new order, and turn with no jump"(mount) {
    const app = await mount("List", { items, options });
    await app.set({ items: items.toReversed() });
    near(tops(...items), [0, 20, 40]);
    await app.tick(100);
    near(tops(...items), [10, 20, 30]);
    await app.set({ items });
    await app.tick(200);
    near(tops(...items), [5, 20, 35]);
  },

  async "an item enters as another leaves, in one animation"(mount) {
    const events: string[] = [];
    const app = await mount("List", {
      items,
      options: {
        ...options,
        enter: { x: -40 },
        onStart: () => events.push("start"),
        onComplete: () => events.push("complete"),
        onCancel: () => events.push("cancel"),
      },
    });
    await app.set({ items: ["two", "three", "four"] });
    await app.tick(100);
    near([opacity("one"), box("#four").left], [0.75, -30]);
    near(tops(...items, "four"), [0, 15, 35, 40]);
    await app.tick(300);
    equal(ids("li"), ["two", "three", "four"]);
    equal(ids("li[style]"), []);
    equal(events, ["start", "complete"]);
  },

  async "a render that changes nothing disturbs nothing, and starts nothing"(
    mount,
  ) {
    let events = 0;
    const count = () => void events++;
    const counting = { ...options, onStart: count, onComplete: count };
    const app = await mount("List", { items, options: counting });
    await app.set({ items: ["two", "three"] });
    await app.tick(100);
    await app.set({ items: ["two", "three"], options: { ...counting } });
    await app.tick(100);
    near([opacity("one"), ...tops("two")], [0.5, 10]);
    await app.tick(200);
    await app.set({ items: ["two", "three"] });
    await app.tick(400);
    equal([ids("li"), events], [["two", "three"], 2]);
  },

  async "with no provider an exit runs in the browser's time"(mount) {
    let completions = 0;
    const app = await mount("List", {
      items,
      options: { duration: 100, onComplete: () => completions++ },
    }, { realTime: true });
    await app.set({ items: ["two", "three"] });
    await until(() => completions && !find("#one"));
    await frames(3);
    equal([tops("two", "three"), ids("li[style]"), completions], [
      [0, 20],
      [],
      1,
    ]);
  },

  async "a change is animated by the options that come with it"(mount) {
    const app = await mount("List", {
      items,
      options: { ...options, exit: { x: 40 } },
    });
    await app.set({ items: ["two", "three"] });
    await app.tick(100);
    await app.set({
      items: ["two"],
      options: { ...options, exit: { x: -40 } },
    });
    await app.tick(100);
    near([box("#one").left, box("#three").left], [20, -10]);
  },

  async "the list can be emptied and filled while items leave"(mount) {
    const app = await mount("List", { items, options });
    await app.set({ items: [] });
    await app.tick(100);
    near(items.map(opacity), [0.75, 0.75, 0.75]);
    await app.set({ items: ["four", "five"] });
    await app.set({ items: ["five", "six", "four"] });
    await app.tick(400);
    equal(ids("li"), ["five", "six", "four"]);
    near(tops("five", "six", "four"), [0, 20, 40]);
  },

  async "a change inside one item moves the others"(mount) {
    const app = await mount("List", { items, options });
    await app.run(() => find("#one").click());
    await app.tick(100);
    near(tops("two", "three"), [30, 50]);
  },

  async "react, vue: a change of style moves the items"(mount) {
    const app = await mount("List", { items, options });
    await app.set({ padding: 80 });
    await app.tick(100);
    near(box("#one").left, 20);
  },

  async "a node with a layout id moves from one item to another"(mount) {
    const app = await mount("List", { items, options, marked: "one" });
    await app.set({ marked: "three" });
    await app.tick(100);
    near(box("#three b").top, 10);
    await app.tick(300);
    equal(document.querySelectorAll("b").length, 1);
  },

  async "react, vue: layouts nest, and take the ref of a scope"(mount) {
    const app = await mount("Board", { lanes: [["one", "two"], ["three"]] });
    near(box("#one").left, 10);
    await app.set({ lanes: [["two"], ["three", "one"]] });
    await app.tick(100);
    near(tops("two", "three"), [15, 35]);
    near([...tops("one"), opacity("one")], [10, 1]);
    await app.tick(300);
    equal(ids("li"), ["two", "three", "one"]);
    near(tops("two", "three", "one"), [0, 20, 40]);
    equal(find("#one").getAttribute("style"), null);
  },

  async "a page that is swapped shows half-way, and is gone at the end"(mount) {
    const app = await mount("Routed", { path: "/home" });
    await swap(app, "home", "about");
    await swap(app, "about", "home");
  },

  async "vue: a page that KeepAlive holds leaves, and comes back as it was"(
    mount,
  ) {
    const app = await mount("Routed", { path: "/home", keepAlive: true });
    const home = find("#home");
    await swap(app, "home", "about");
    await swap(app, "about", "home");
    equal(find("#home") === home, true);
  },

  async "vue: a page that KeepAlive brings back during its exit stays"(mount) {
    const app = await mount("Routed", { path: "/home", keepAlive: true });
    await app.set({ path: "/about" });
    await app.tick(200);
    await app.set({ path: "/home" });
    near(opacity("home"), 0.5);
    await app.tick(400);
    equal([ids("article"), opacity("home"), find("#home").inert], [
      ["home"],
      1,
      false,
    ]);
  },
});
