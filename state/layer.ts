import { checkFunction } from "@lissom/scheduler/internal";
import { checkKey, checkRecord } from "./_check.ts";
import { LiveLayer } from "./_layer/live_layer.ts";
import type { Layer, LayerOptions } from "./layer_types.ts";

/**
 * Makes a layer from a copy of `model`. Assigning to the layer's model starts an
 * animation, which adds to those that still run.
 *
 * @example
 * ```ts
 * import { createTestScheduler } from "@lissom/scheduler";
 * import { createLayer } from "@lissom/state";
 * import { assertEquals } from "@std/assert";
 *
 * const scheduler = createTestScheduler();
 * const layer = createLayer({ x: 0 }, { duration: 200, scheduler });
 * layer.model.x = 100;
 * scheduler.tick(100);
 * assertEquals([layer.previous.x, layer.presentation.x, layer.model.x], [0, 50, 100]);
 * ```
 */
export function createLayer<Model extends object>(
  model: Model,
  options: NoInfer<LayerOptions<Model>> = {},
): Layer<Model> {
  checkRecord("create layer", "model", model);
  checkRecord("create layer", "options", options);
  const { overrides = {}, motionFor } = options;
  checkRecord("create layer", "overrides", overrides);
  for (const key of Object.keys(overrides)) {
    checkKey("create layer", "overrides", model, key);
  }
  if (motionFor !== undefined) {
    checkFunction("create layer", "motionFor", motionFor);
  }
  return new LiveLayer(model as never, options as never) as never;
}
