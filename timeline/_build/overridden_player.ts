/** `animate` with `overrides`. */
import { invalid } from "@lissom/scheduler/internal";
import type { Clip } from "../_clip/clip.ts";
import { Group } from "../_compose/group.ts";
import { readTiming } from "../_time/timing.ts";
import { isObject, keysOf, mapLeaves, type Target } from "../_value/shape.ts";
import type { AnimateOptions } from "../animate_types.ts";
import { AimedPlayer } from "./aimed_player.ts";

/** Each child animates the whole value, and gives it the part under its own key. */
class Parts extends Group {
  declare keys: string[];

  get value(): unknown {
    const { children, keys } = this;
    const value = mapLeaves(children.at(-1)!.value) as Target;
    keys.forEach((key, index) => {
      value[key] = mapLeaves((children[index]!.value as Target)[key]);
    });
    return value;
  }

  override draw(clip: Clip): void {
    super.draw(clip);
    clip.value = this.value;
  }
}

/** A value whose parts have options of their own. `create` animates by those. */
export class OverriddenPlayer extends AimedPlayer {
  declare storedContent: Parts;

  constructor(
    options: AnimateOptions<unknown, never>,
    create: (own: object) => AimedPlayer,
  ) {
    const overrides = options.overrides as Record<string, object | undefined>;
    const rest = create({});
    const names = isObject(rest.value) ? keysOf(rest.value) : [];
    const keys = Object.keys(overrides);
    const children = keys.map((key) =>
      names.includes(key) ? create(overrides[key] ?? {}) : invalid(
        "animate",
        "each key of overrides",
        "a key of the value",
        key,
        TypeError,
      )
    );
    if (!children.length || children.length < names.length) children.push(rest);
    const parts = new Parts(children);
    parts.keys = keys;
    super(readTiming({}), parts, undefined, options);
    parts.gather(this, children);
    this.value = parts.value;
  }

  aim(to: unknown, velocity: unknown, time: number): boolean {
    const parts = this.storedContent;
    for (const child of parts.children as AimedPlayer[]) {
      child.aim(to, velocity, time);
    }
    parts.fit(this);
    return true;
  }
}
