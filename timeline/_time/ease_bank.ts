import type { Easing } from "@lissom/easing";
import { invalid } from "@lissom/scheduler/internal";

const eases: Easing[] = [];

/**
 * Eases `place.eased` in place, and refuses a result that is no number.
 *
 * A call that only ever meets one function is inlined, and one that meets many
 * boxes its argument and its result. So the first eases to appear each get a
 * call of their own. Justified by the row `mixed` of `npm run bench`.
 */
export function applyEase(ease: Easing, place: { eased: number }): void {
  const progress = place.eased;
  let eased;
  // deno-fmt-ignore
  switch (ease) {
    case eases[0]: eased = +ease(progress); break;
    case eases[1]: eased = +ease(progress); break;
    case eases[2]: eased = +ease(progress); break;
    case eases[3]: eased = +ease(progress); break;
    case eases[4]: eased = +ease(progress); break;
    case eases[5]: eased = +ease(progress); break;
    case eases[6]: eased = +ease(progress); break;
    case eases[7]: eased = +ease(progress); break;
    default:
      if (eases.length < 8) eases.push(ease);
      eased = +ease(progress);
  }
  place.eased = eased;
  if (!Number.isFinite(eased)) refuseEased(place.eased);
}

export function refuseEased(eased: number): never {
  return invalid("animate", "the result of ease", "a finite number", eased);
}
