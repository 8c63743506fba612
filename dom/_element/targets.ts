/** Turns selectors, elements and lists into what the engine animates. */
import { invalid } from "@lissom/scheduler/internal";
import { placeholderOf, viewOf } from "./view.ts";

/** Tells an element, of this window or of another. */
function isElement(value: unknown): value is Element {
  return (value as Node | undefined)?.nodeType === 1 &&
    typeof (value as Element).getAttribute === "function";
}

/** Tells a list of targets from a target that holds numbers. */
function isTargetList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value)
    ? typeof value[0] !== "number"
    : /NodeList|Collection\]|object Set/.test(
      Object.prototype.toString.call(value),
    );
}

export function select(
  action: string,
  selector: string,
  root: ParentNode = document,
): Element[] {
  try {
    return Array.from(root.querySelectorAll(selector));
  } catch {
    return invalid(action, "selector", "a valid selector", selector);
  }
}

/** The one element that an option names. */
export function elementOf(
  action: string,
  name: string,
  value: unknown,
  root?: ParentNode,
): Element {
  const [element] = typeof value === "string"
    ? select(action, value, root)
    : [unwrapRef(value)];
  return isElement(element) ? element : invalid(
    action,
    name,
    "an element, or a selector of one",
    value,
    TypeError,
  );
}

/** Whether targets are given as any number, rather than as one. */
export function isPlural(targets: unknown): boolean {
  return typeof targets === "string" || isTargetList(targets);
}

/** What a React or Vue ref holds, if that is elements and `props` is not for the ref. */
export function unwrapRef(target: unknown, props: object = {}): unknown {
  if (Object(target) !== target || isElement(target)) return target;
  // Only Vue's is told by a mark. To ask others for `value` could run a getter.
  const key = "__v_isRef" in (target as object) ? "value" : "current";
  if (key in props || !(key in (target as object))) return target;
  const held = Reflect.get(target as object, key);
  const element = held?.$el ?? held;
  const first = Array.isArray(element) ? element[0] : element;
  return isElement(first) ? element : target;
}

/** Views and other objects, in order and without duplicates. */
export function resolveTargets(
  targets: unknown,
  root?: ParentNode,
  props?: object,
): object[] {
  const found = new Set<object>();
  const lists = new Set<unknown>();
  const add = (given: unknown): void => {
    const target = unwrapRef(given, props);
    if (typeof target === "string") {
      if (!globalThis.document) return void found.add(placeholderOf(target));
      for (const element of select("animate", target, root)) {
        const view = viewOf(element);
        view.selector = target;
        found.add(view);
      }
    } else if (isElement(target)) found.add(viewOf(target));
    else if (isTargetList(target)) {
      if (lists.has(target)) return;
      lists.add(target);
      for (const item of target) add(item);
    } else if (Object(target) !== target) {
      const requirement = "a selector, an element, an object or a list of them";
      invalid("animate", "target", requirement, target, TypeError);
    } else if (globalThis.document && (target as Window).window === target) {
      const page = (target as Window).document;
      add(page.scrollingElement ?? page.documentElement);
    } else found.add(target as object);
  };
  add(targets);
  return [...found];
}
