/** Makes the same random changes to two pages, and animates them on one. */
import { animateLayout, autoLayout, recordLayout } from "../../../dom/mod.ts";
import { amount, type Cases, equal, near } from "../_dom_kit.ts";
import { box, manual, page, written } from "./_kit.ts";

const CSS = `main { position: absolute; top: 0; width: 300px }
  .turned { rotate: 15deg; scale: 0.8 }
  .row { display: flex; flex-wrap: wrap; gap: 4px }
  li { width: 60px; border-radius: 6px; transition: color 1s }
  p { margin: 2px; height: 10px } .big { width: 130px; height: 70px }`;

const itemOf = (key: number) =>
  `<li data-layout-id="${key}"${
    key % 3 ? "" : ' style="color:red"'
  }><p></p></li>`;

const SIDE = `<main><ul>${[0, 1, 2].map(itemOf).join("")}</ul>
  <ul class="row">${[3, 4].map(itemOf).join("")}</ul></main>`;

/** Whole numbers below a limit, the same for the same seed. */
function randomFrom(seed: number) {
  let state = seed * 7919 + 1;
  return (limit: number) => {
    state = Math.imul(state, 1664525) + 1013904223 >>> 0;
    return Math.floor(state / 2 ** 32 * limit);
  };
}

/** A page, with every item that it has ever had by key. */
function sideOf(root: Element) {
  const lists = [...root.querySelectorAll("ul")];
  const items = [...root.querySelectorAll("li")];
  const all = [...items];
  const create = (key: number) => {
    const holder = document.createElement("ul");
    holder.innerHTML = itemOf(key);
    const item = holder.firstElementChild as HTMLLIElement;
    item.remove();
    all.push(item);
    return items[key] = item;
  };
  return {
    items,
    all,
    change([kind, key, to]: number[]) {
      const item = items[key] ?? create(key);
      if (kind < 2) lists[to][kind ? "append" : "prepend"](item);
      else if (kind === 2) item.remove();
      else if (kind === 3) item.hidden = !item.hidden;
      else if (kind === 4) item.classList.toggle("big");
      else if (kind === 5) lists[to].classList.toggle("row");
      else {
        item.remove();
        lists[to].append(create(key));
      }
    },
  };
}

async function storm(seed: number, native: boolean, how: string) {
  const random = randomFrom(seed);
  // autoLayout cannot see how margins collapse around a real size in flight.
  page(SIDE + SIDE, CSS + (how === "auto" ? "li { display: flow-root }" : ""));
  const roots = [...document.querySelectorAll("main")];
  if (random(2)) roots.forEach((root) => root.className = "turned");
  const [moving, still] = roots.map(sideOf);
  const { tick, sprung } = manual(native);
  const options = {
    ...sprung,
    duration: 400,
    size: ([false, "scale", "layout"] as const)[random(3)],
    enter: { opacity: 0, y: 9 },
    exit: random(4) ? { opacity: 0, scale: 0.5 } : false as const,
  };
  const targets = () => roots[0].querySelectorAll("ul, li");
  const stop = how === "auto" ? autoLayout(roots[0], options) : () => {};
  const playbacks = [];
  const centres = (items: Element[]) =>
    items.flatMap((item) => {
      const [x, y, width, height] = box(item);
      return [x + width / 2, y + height / 2];
    });

  for (let step = 0; step < 14; step++) {
    const changes = Array.from(
      { length: 1 + random(3) },
      () => [random(7), random(7), random(2)],
    );
    const change = () => changes.forEach(moving.change);
    // Whatever is in full view, and is not itself changed, must not jump.
    const calm = moving.items.filter((item, key) =>
      item.offsetWidth && !item.inert && amount(item, "opacity") === 1 &&
      !item.style.transform && changes.every(([, other]) => other !== key)
    );
    const before = centres(calm);
    if (how === "animate") {
      playbacks.push(animateLayout(targets, change, options));
    } else if (how === "auto") change();
    else {
      const layout = recordLayout(targets, options);
      change();
      playbacks.push(layout.animate());
    }
    await written();
    changes.forEach(still.change);
    near(centres(calm), before, 1);
    tick([0, 16, 120, 390, 500][random(5)]);
    const playback = playbacks[random(playbacks.length * 3)];
    if (playback?.state === "playing") {
      playback[random(2) ? "cancel" : "finish"]();
    }
    await written();
  }
  tick(1000);
  await written();

  equal(playbacks.filter(({ state }) => /^(play|paus|fail)/.test(state)), []);
  await Promise.all(playbacks);
  equal(
    document.getAnimations().map(({ effect }) => effect.getKeyframes()),
    [],
  );
  equal(roots[0].outerHTML, roots[1].outerHTML);
  const markup = (side: typeof moving) =>
    side.all.map((item) => item.outerHTML);
  equal(markup(moving), markup(still));
  near(moving.all.flatMap(box), still.all.flatMap(box));
  stop();
}

const storms = (how: string) => async (native: boolean) => {
  for (let seed = 1; seed <= 12; seed++) {
    try {
      await storm(seed, native, how);
    } catch (error) {
      throw new Error(`With seed ${seed}: ${error}`, { cause: error });
    }
  }
};

export const cases: Cases = {
  "a storm of animateLayout ends as if nothing was animated": storms("animate"),
  "a storm of recordLayout ends as if nothing was animated": storms("record"),
  "a storm under autoLayout ends as if nothing was animated": storms("auto"),
};
