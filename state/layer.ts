import { checkFunction, type OptionNames } from "@lissom/scheduler/internal";
import { checkRecord } from "./_check.ts";
import { LiveLayer } from "./_layer/live_layer.ts";
import { checkMotion, LAYER_MOTION } from "./_options.ts";
import type { Layer, LayerOptions } from "./layer_types.ts";

const OPTIONS: OptionNames<LayerOptions<object>> = /* @__PURE__ */ Object
  .assign({ overrides: 1, motionFor: 1, scheduler: 1 } as const, LAYER_MOTION);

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
  checkRecord("create layer", "options", options);
  if (options.motionFor !== undefined) {
    checkFunction("create layer", "motionFor", options.motionFor);
  }
  const layer = new LiveLayer(model as never, options as never);
  checkMotion("createLayer", options, OPTIONS);
  return layer as never;
}
