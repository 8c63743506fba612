import {
  checkKey,
  hasKey,
  isBranch,
  isData,
  pathTo,
  rebuild,
  type Tree,
} from "../_shape.ts";

/** The view of a part, and the way to part it from the model. */
interface Child {
  readonly view: Tree;
  readonly detach: (last: Tree) => void;
}

/** An instance's own methods assign to `_x`, where others assign to `x`. */
function publicKeyFor(branch: Tree, key: string): string {
  const isField = key[0] === "_" && !hasKey(branch, key) &&
    Object.hasOwn(branch, key);
  return isField ? key.slice(1) : key;
}

/**
 * A view of a branch that hands each assignment to `write`. One that is made
 * deeper down arrives as a new copy of the part that holds it.
 *
 * As with plain objects, a part that was read keeps its values when another is
 * assigned in its place. Swaps, `sort` and `reverse` depend on that.
 */
export function createModel(
  read: () => Tree,
  write: (key: string, value: unknown) => void,
  isOpaque: (key: string) => boolean,
  path = "",
  shape: Tree = read(),
): Tree {
  let children: Map<string, Child> | undefined;

  const createChild = (key: string): Child => {
    let detached: Tree | undefined;
    const opaque = isOpaque(key);
    const readPart = (): Tree => detached ?? read()[key] as Tree;
    // A proxy must agree with a frozen target, and a caller's value may be one.
    const target = rebuild(readPart(), (at) => readPart()[at]);
    const writePart = (changed: string, value: unknown): void => {
      const old = readPart();
      const next = rebuild(old, (at) => at === changed ? value : old[at]);
      if (detached) detached = next;
      else write(key, next);
      // A console shows a proxy's target.
      target[changed] = readPart()[changed];
    };
    const at = pathTo(path, key);
    return {
      view: createModel(readPart, writePart, () => opaque, at, target),
      detach: (last) => detached = last,
    };
  };

  const refuse = (_: Tree, key: string | symbol): never => {
    throw new TypeError(
      `Cannot change the model's keys: ${
        pathTo(path, String(key))
      } can only be assigned`,
    );
  };
  return new Proxy(shape, {
    get(_, name): unknown {
      const key = name as string;
      const part = read()[key];
      // A typed array's methods do not work through a proxy.
      if (ArrayBuffer.isView(part)) return (part as Float64Array).slice();
      if (!isBranch(part) || !hasKey(read(), key)) return part;
      // An instance of the caller's own type may not survive being copied.
      if (isOpaque(key) && !isData(part)) return part;
      children ??= new Map();
      if (!children.has(key)) children.set(key, createChild(key));
      return children.get(key)!.view;
    },
    set(_, name, value): boolean {
      const key = publicKeyFor(read(), name as string);
      checkKey("assign", path, read(), key);
      const last = read()[key];
      write(key, value);
      const child = children?.get(key);
      if (child && child.view !== value) {
        child.detach(last as Tree);
        children!.delete(key);
      }
      return true;
    },
    defineProperty: refuse,
    deleteProperty: refuse,
  });
}
