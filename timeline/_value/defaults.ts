import { checkObject } from "@lissom/scheduler/internal";
import type { Defaults } from "../timeline_types.ts";

/** Fills the options that are missing or `undefined` from defaults. */
export function withDefaults<T extends object>(
  options: T,
  defaults: object | undefined,
): T {
  checkObject("animate", "options", options);
  if (!defaults) return options;
  const own = options as Defaults;
  const merged = Object.assign({}, defaults as Record<string, unknown>);
  // A spring has a pace of its own, and an ease asks for no spring.
  if (own.spring) delete merged.duration;
  if (own.ease) delete merged.spring;
  for (const key of Object.keys(options)) {
    const value = own[key as keyof Defaults];
    if (value !== undefined && key !== "__proto__") merged[key] = value;
  }
  return merged as T;
}
