import { ownerOf, velocityNow } from "../_track/ownership.ts";
import type { Key } from "../_value/shape.ts";

/**
 * How fast each number in a property changes, in units a second. It is empty if
 * no playing tween or timeline moves the property. With `shown`, it is the
 * velocity at the last frame, and otherwise at this moment.
 */
export function velocityOf(target: object, key: Key, shown = false): number[] {
  const owner = ownerOf(target, key);
  return owner ? velocityNow(owner, shown) : [];
}
