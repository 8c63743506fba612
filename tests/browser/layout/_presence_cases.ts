import { animateLayout } from "../../../dom/mod.ts";
import { amount, type Cases, equal, near } from "../_dom_kit.ts";
import { box, boxes, isClean, listOf, manual, page, written } from "./_kit.ts";

const opacity = (element: Element) => amount(element, "opacity");

function item(key: string) {
  const li = document.createElement("li");
  li.dataset.layoutId = key;
  return li;
}

/** Hides the first of two in some way, and shows it again half-way out. */
const hides =
  (css: string, hide: (element: HTMLElement, hidden: boolean) => void) =>
  (native: boolean) => {
    const { a, b } = page(listOf("ab"), css);
    const { tick, timing } = manual(native);
    const before = boxes(a, b);
    animateLayout("li", () => hide(a, true), timing);
    near(boxes(a, b), before);
    tick(500);
    near([opacity(a), +a.inert, ...box(a)], [0.5, 1, ...before.slice(0, 4)]);
    animateLayout("li", () => hide(a, false), timing);
    near([opacity(a), +a.inert], [0.5, 0]);
    tick(1000);
    near(boxes(a, b), before);
    animateLayout("li", () => hide(a, true), timing);
    tick(1000);
    equal(a.checkVisibility({ visibilityProperty: true }), false);
    animateLayout("li", () => hide(a, false), timing);
    near(opacity(a), 0);
    tick(1000);
    if (a.getAttribute("style") === "") a.removeAttribute("style");
    isClean();
  };

export const cases: Cases = {
  "a new item enters from the given props, to its own values"(native) {
    const { list } = page(listOf("a"), "li { opacity: 0.8 }");
    const { tick, timing } = manual(native);
    const added = item("new");
    animateLayout("li", () => list.append(added), {
      ...timing,
      enter: { opacity: 0, x: (index) => 100 + index, height: 0 },
    });
    tick(500);
    near([opacity(added), ...box(added)], [0.4, 50, 40, 200, 20]);
    tick(500);
    isClean();
  },

  "the first two of a flex row each fade in their own box"(native) {
    const { a, b, c, d } = page(
      listOf("abcd"),
      "ul { display: flex; gap: 8px; margin: 30px } li { flex: 1; margin: 3px }",
    );
    const { tick, timing } = manual(native);
    const before = boxes(a, b, c, d);
    animateLayout("li", () => (a.remove(), b.remove()), {
      ...timing,
      size: "scale",
    });
    near(boxes(a, b, c, d), before, 0.1);
    tick(500);
    near(boxes(a, b), before.slice(0, 8), 0.1);
    near([opacity(a), opacity(b), +a.inert, +b.inert], [0.5, 0.5, 1, 1]);
    tick(500);
    equal([a.isConnected, a.outerHTML], [false, '<li id="a">a</li>']);
    isClean();
  },

  "the last at the page's end fades in its box, and no survivor jumps"(native) {
    const { a, b, c } = page(`<p></p>${listOf("abc")}`, "p { height: 2000px }");
    const { tick, timing } = manual(native);
    scrollTo(0, 1e4);
    const before = boxes(a, b, c);
    animateLayout("li", () => c.remove(), timing);
    near(boxes(a, b, c), before);
    tick(999);
    const last = boxes(a, b);
    tick(1);
    near(boxes(a, b), last, 0.1);
    near(box(b), before.slice(8));
  },

  "the cells of a leaving row stay aligned"(native) {
    for (const collapse of ["separate", "collapse"]) {
      const { a, b } = page(
        `<table><tr id="a"><td>a</td><td>b</td></tr>
        <tr id="b"><td>a much longer cell</td><td>and another</td></tr></table>`,
        `table { width: 400px; border-spacing: 6px; border-collapse: ${collapse} }
        td { padding: 5px; border: 2px solid }`,
      );
      const { tick, timing } = manual(native);
      const cells = [...a.children, ...b.children];
      const before = boxes(...cells);
      animateLayout("tr", () => a.remove(), timing);
      near(boxes(...cells), before, 1.01);
      tick(999);
      const last = box(b);
      tick(1);
      near(box(b), last, 0.1);
      equal(a.outerHTML, '<tr id="a"><td>a</td><td>b</td></tr>');
    }
  },

  "a node that is added again half-way out fades back from there"(native) {
    const { list, a, b } = page(listOf("ab"));
    const { tick, timing } = manual(native);
    animateLayout("li", () => a.remove(), timing);
    tick(500);
    const shown = boxes(a, b);
    animateLayout("li", () => list.append(a), timing);
    near([opacity(a), +a.inert, ...boxes(a, b)], [0.5, 0, ...shown]);
    tick(500);
    near([opacity(a), list.children.length], [0.75, 2]);
    tick(500);
    equal(a.isConnected, true);
    isClean();
  },

  "a key that comes back half-way out takes over, as one node"(native) {
    const { list } = page(listOf(""));
    const [old, fresh] = [item("k"), item("k")];
    list.append(old);
    const { tick, timing } = manual(native);
    animateLayout("li", () => old.remove(), timing);
    tick(500);
    animateLayout("li", () => list.append(item("other"), fresh), timing);
    near([opacity(fresh), box(fresh)[1], +old.isConnected], [0.5, 0, 0]);
    tick(1000);
    equal([old.isConnected, old.hasAttribute("style")], [false, false]);
    isClean();
  },

  "an item that is removed as it enters leaves from there"(native) {
    const { list } = page(listOf("a"));
    const { tick, timing } = manual(native);
    const added = item("k");
    animateLayout("li", () => list.append(added), timing);
    tick(500);
    animateLayout("li", () => added.remove(), timing);
    tick(500);
    near(opacity(added), 0.25);
    tick(500);
    equal([added.isConnected, added.hasAttribute("style")], [false, false]);
  },

  "change does not see the nodes that are leaving"(native) {
    const { list, a, b } = page(listOf("cba"));
    const { tick, timing } = manual(native);
    const pop = () => list.lastElementChild!.remove();
    animateLayout(list.children, pop, timing);
    tick(500);
    animateLayout(list.children, pop, timing);
    near([opacity(a), box(a)[1], +b.inert], [0.5, 80, 1]);
    tick(1000);
    equal(list.textContent, "c");
  },

  "hidden makes an item leave": hides(
    "[hidden] { display: none !important }",
    (element, hidden) => element.hidden = hidden,
  ),
  "an inline display makes an item leave": hides(
    "",
    (element, hidden) => element.style.display = hidden ? "none" : "",
  ),
  "visibility makes an item leave, and keeps its place": hides(
    ".off { visibility: hidden }",
    (element, hidden) => element.classList.toggle("off", hidden),
  ),

  "with enter and exit false, items come and go at once"(native) {
    const { list, a } = page(listOf("a"));
    const playback = animateLayout("li", () => list.replaceChildren(item("")), {
      ...manual(native).timing,
      enter: false,
      exit: false,
    });
    equal([a.isConnected, playback.duration], [false, 0]);
    isClean();
  },

  "a new item enters by itself, unless the item around it is new too"(native) {
    const { one } = page('<section id="one">1</section>');
    const { tick, timing } = manual(native);
    animateLayout("section, li", () => {
      one.innerHTML = listOf("a");
      one.insertAdjacentHTML("afterend", `<section>${listOf("b")}</section>`);
    }, { ...timing, size: "scale" });
    tick(500);
    near([...document.querySelectorAll("section, li")].map(opacity), [
      1,
      0.5,
      0.5,
      1,
    ]);
    tick(500);
    isClean();
  },

  "an item inside a leaving item goes with it"(native) {
    const { one, a } = page(`<section id="one">${listOf("a")}</section>`);
    const { tick, timing } = manual(native);
    const before = boxes(one, a);
    animateLayout("section, li", () => one.remove(), timing);
    tick(500);
    near([opacity(one), opacity(a), ...boxes(one, a)], [0.5, 1, ...before]);
    tick(500);
    equal(one.querySelector("[style]"), null);
  },

  async "seeking back after the end brings a leaver back"(native) {
    const { a } = page(listOf("ab"));
    const { tick, timing } = manual(native);
    const playback = animateLayout("li", () => a.remove(), timing);
    tick(1000);
    playback.seek(250);
    await written();
    near([opacity(a), ...box(a)], [0.75, 0, 0, 200, 40]);
    playback.seek("100%");
    await written();
    equal([a.isConnected, a.outerHTML], [false, '<li id="a">a</li>']);
  },

  "two nodes with one key share a box while they crossfade"(native) {
    for (const size of ["scale", "layout"] as const) {
      const { small, large } = page(
        `<div id="small" data-layout-id="k"></div>
        <div id="large" data-layout-id="k" hidden></div>`,
        `#small { width: 50px; height: 50px }
        #large { width: 250px; height: 150px; margin: 100px }`,
      );
      const { tick, timing } = manual(native);
      const swap = () =>
        animateLayout("div", () => {
          small.hidden = !small.hidden;
          large.hidden = !large.hidden;
        }, { ...timing, size });
      const shows = (due: number[], opacities: number[]) => {
        near(boxes(small, large), [...due, ...due], 0.1);
        near([opacity(small), opacity(large)], opacities);
      };
      swap();
      shows([0, 0, 50, 50], [1, 0]);
      tick(750);
      shows([75, 75, 200, 125], [0.5, 1]);
      swap();
      shows([75, 75, 200, 125], [0.5, 1]);
      tick(500);
      shows([37.5, 37.5, 125, 87.5], [1, 1]);
      tick(500);
      isClean();
    }
  },

  "a key pairs nodes across a view that is replaced"(native) {
    const { view, old } = page(
      '<main id="view"><p id="old" class="box" title="k"></p></main>',
      "p { margin: 0 } .far { margin-left: 300px }",
    );
    const { tick, timing } = manual(native);
    const next = document.createElement("main");
    next.innerHTML = '<p class="box far" title="k"></p>';
    animateLayout("main, p", () => view.replaceWith(next), {
      ...timing,
      key: (element) => element.title || undefined,
    });
    tick(500);
    near(boxes(old, next.firstElementChild!), [
      150,
      0,
      100,
      20,
      150,
      0,
      100,
      20,
    ]);
    near([opacity(view), opacity(next)], [0.5, 0.5]);
    tick(500);
    equal(view.outerHTML.includes("style"), false);
    isClean();
  },

  "a new node whose old one has no parent left only moves"(native) {
    const { view } = page(
      '<main id="view"><div><p data-layout-id="k">k</p></div></main>',
      "p { margin: 0 } .far { margin-left: 300px }",
    );
    const { tick, timing } = manual(native);
    animateLayout("p", () => {
      view.innerHTML = '<p class="far" data-layout-id="k">k</p>';
    }, timing);
    tick(500);
    const moved = view.firstElementChild!;
    near([box(moved)[0], opacity(moved), view.children.length], [150, 1, 1]);
    tick(500);
  },
};
