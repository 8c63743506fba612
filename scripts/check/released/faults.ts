/** What is lost, after the path that leads to it. */
export type Fault = string | undefined;

export const under = (step: string, fault: Fault): Fault =>
  fault && step + fault;

export function firstFault<Item>(
  items: readonly Item[],
  check: (item: Item, index: number) => Fault,
): Fault {
  for (const [index, item] of items.entries()) {
    const fault = check(item, index);
    if (fault) return fault;
  }
}

/** No fault if any item has none, and otherwise the one with the longest path. */
export function bestFault<Item>(
  items: readonly Item[],
  check: (item: Item) => Fault,
  otherwise: string,
): Fault {
  const depth = (fault: string) => fault.indexOf(":");
  let best = otherwise;
  for (const item of items) {
    const fault = check(item);
    if (!fault) return;
    if (depth(fault) > depth(best)) best = fault;
  }
  return best;
}
