import { checkKey } from "./_check.ts";
import { isBranch, isData, pathTo, rebuild, type Tree } from "./_shape.ts";

/**
 * A view of a branch that hands each assignment to `write`. One that is made
 * deeper down arrives as a new copy of the part that holds it.
 */
export function createModel(
  read: () => Tree,
  write: (key: string, value: unknown) => void,
  isOpaque: (key: string) => boolean,
  path = "",
): Tree {
  const refuse = (_: Tree, key: string | symbol): never => {
    throw new TypeError(
      `Cannot change the model's keys: ${
        pathTo(path, String(key))
      } can only be assigned`,
    );
  };
  // A proxy must agree with a frozen target, and a caller's value may be one.
  const shape = path ? rebuild(read(), (key) => read()[key]) : read();
  return new Proxy(shape, {
    get(_, name): unknown {
      const key = name as string;
      const part = read()[key];
      // A typed array's methods do not work through a proxy.
      if (ArrayBuffer.isView(part)) return (part as Float64Array).slice();
      if (!isBranch(part) || !Object.hasOwn(read(), key)) return part;
      // An instance of the caller's own type may not survive being copied.
      const opaque = isOpaque(key);
      if (opaque && !isData(part)) return part;
      const readPart = (): Tree => read()[key] as Tree;
      return createModel(
        readPart,
        (changed, value) => {
          const old = readPart();
          write(key, rebuild(old, (at) => at === changed ? value : old[at]));
        },
        () => opaque,
        pathTo(path, key),
      );
    },
    set(_, key, value): boolean {
      checkKey("assign", path, read(), key);
      write(key as string, value);
      return true;
    },
    defineProperty: refuse,
    deleteProperty: refuse,
  });
}
