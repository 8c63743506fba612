/** What is checked of each component, inside its page. */
import { createScope } from "@lissom/dom";
import { createTestScheduler } from "@lissom/scheduler";
import { SHEETS } from "./_components.ts";
import { amount, box, equal, near } from "./_kit.ts";

const look = (element: Element) => [
  ...box(element),
  amount(element, "opacity") * 100,
];
const between = (from: number[], to: number[], share: number) =>
  from.map((start, index) => start + (to[index] - start) * share);

function mount(sheet: string, name: string, native: boolean) {
  const component = SHEETS[sheet][name];
  document.body.innerHTML = component.html;
  const scheduler = createTestScheduler();
  const defaults = { native, duration: 1000 };
  const scope = createScope({ scheduler, defaults });
  const it = document.getElementById("it");
  return { ...component, it, scope, tick: scheduler.tick };
}

/** How the component looks when the sheet's own classes have opened it. */
function openedByClasses(it: HTMLElement, [off, on]: string[]) {
  const twin = it.cloneNode(true) as HTMLElement;
  twin.removeAttribute("style");
  twin.classList.remove(...off.split(" ").filter(Boolean));
  twin.classList.add(...on.split(" ").filter(Boolean));
  it.replaceWith(twin);
  const seen = look(twin);
  twin.replaceWith(it);
  return seen;
}

/** Takes a component through an interruption and a revert, and leaves it open. */
export function open(sheet: string, name: string, native: boolean) {
  const { it, scope, tick, opens, from, to, back } = mount(sheet, name, native);
  const end = openedByClasses(it, opens);
  const shut = look(it);
  const markup = it.outerHTML;
  if (from) scope.set(it, from);
  const start = look(it);

  const opening = scope.tween(it, to);
  opening.seek(0);
  near(look(it), start, 0.6);
  tick(500);
  near(look(it), between(start, end, 0.5), 0.6);
  scope.tween(it, back);
  tick(500);
  near(look(it), between(start, end, 0.25), 0.6);
  scope.revert();
  equal([it.outerHTML, it.getAnimations().length], [markup, 0]);
  near(look(it), shut);

  scope.tween(it, to, { from });
  tick(1000);
  near(look(it), end, 0.6);
  equal(it.getAnimations().length, 0);
}

/** Adds content to an open component, which must follow as the sheet's own would. */
export function grow(sheet: string, name: string) {
  const it = document.getElementById("it");
  document.getElementById("content").innerHTML += "<p>Three and more</p>";
  const seen = look(it);
  near(seen, openedByClasses(it, SHEETS[sheet][name].opens), 0.6);
}
