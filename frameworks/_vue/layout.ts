import type { LayoutRecord } from "@lissom/dom";
import { h, onBeforeUpdate, onUpdated, type SetupContext } from "vue";
import { startLayout } from "../_core/layout.ts";
import { recordRender, SETTINGS } from "../_core/render.ts";
import type { LayoutSettings } from "../_core/types.ts";
import { useAttachment, useScheduler } from "./attachment.ts";

/** The props of {@linkcode Layout}. Other attributes go to its element. */
export interface LayoutProps extends LayoutSettings {
  /** The element around the children: `"div"` by default. */
  tag?: string | undefined;
}

/**
 * An element whose keyed children move to their new places, enter when they are
 * added, and stay for an exit when they are removed.
 *
 * @example
 * ```ts no-eval
 * import { Layout } from "@lissom/frameworks/vue";
 * import { h } from "vue";
 *
 * // Or in a template: <Layout tag="ul" :exit="{ opacity: 0, x: 40 }">
 * export const List = ({ items }: { items: string[] }) =>
 *   h(
 *     Layout,
 *     { tag: "ul", exit: { opacity: 0, x: 40 } },
 *     () => items.map((item) => h("li", { key: item }, item)),
 *   );
 * ```
 */
export const Layout = {
  name: "Layout",
  props: /* @__PURE__ */ Object.assign({}, SETTINGS, {
    tag: null,
    // As booleans, so that the bare attribute is `true`.
    spring: { type: [Boolean, Object, String], default: undefined },
    native: { type: Boolean, default: undefined },
  }),
  setup(props: LayoutProps, { slots }: SetupContext) {
    const settings = (): LayoutSettings => {
      const { tag: _, ...rest } = props;
      return rest;
    };
    const scheduler = useScheduler();
    const attachment = useAttachment((element: Element) =>
      startLayout(element, settings(), scheduler)
    );
    const { ref } = attachment;
    let record: LayoutRecord | undefined;
    onBeforeUpdate(() => {
      if (!ref.value || !attachment.running) return;
      // It may render twice before `onUpdated`, and the first boxes were the ones seen.
      record ??= recordRender(ref.value, attachment.running, settings());
    });
    onUpdated(() => {
      const used = record;
      record = undefined;
      used?.animate();
    });
    return () => h(props.tag ?? "div", { ref }, slots.default?.());
  },
} as unknown as new () => {
  $props: LayoutProps;
  $slots: { default?(): unknown };
};
