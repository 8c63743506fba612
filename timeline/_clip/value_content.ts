import type { Content } from "./content.ts";
import { createPlace, locateEased } from "../_time/timing.ts";
import type { Mix } from "../_value/values.ts";

const place = /* @__PURE__ */ createPlace();

/** The content of an animation whose value is a function of eased progress. */
export function valueContent(valueAt: Mix): Content {
  return {
    draw(clip): void {
      clip.value = valueAt(locateEased(clip, clip.at, place).eased);
    },
  };
}
