import type { LayoutRecord } from "@lissom/dom";
import {
  Component,
  createElement,
  type ElementType,
  forwardRef,
  type HTMLAttributes,
  type ReactNode,
  type Ref,
  useImperativeHandle,
} from "react";
import { startLayout } from "../_core/layout.ts";
import { recordRender, SETTINGS } from "../_core/render.ts";
import type { LayoutSettings } from "../_core/types.ts";
import { useAttachment } from "./attachment.ts";
import { useScheduler } from "./scheduler.ts";

/**
 * The props that {@linkcode Layout} passes to its element.
 *
 * @internal
 */
export type ElementAttributes = HTMLAttributes<HTMLElement> & {
  // deno-lint-ignore no-explicit-any
  ref?: Ref<any> | undefined;
};

/** The props of {@linkcode Layout}: a layout's options, and its element's attributes. */
export interface LayoutProps extends LayoutSettings, ElementAttributes {
  /** The element around the children: `"div"` by default. */
  as?: ElementType | undefined;
}

interface CommitProps {
  record(): LayoutRecord | null;
  children?: ReactNode;
}

/** Only a class is told of a commit before React changes the page. */
class Commit extends Component<CommitProps> {
  override getSnapshotBeforeUpdate(): LayoutRecord | null {
    return this.props.record();
  }

  override componentDidUpdate(
    _props: unknown,
    _state: unknown,
    record: LayoutRecord | null,
  ): void {
    record?.animate();
  }

  override render(): ReactNode {
    return this.props.children;
  }
}

/**
 * An element whose keyed children move to their new places, enter when they are
 * added, and stay for an exit when they are removed.
 *
 * @example
 * ```tsx no-eval
 * import { Layout } from "@lissom/frameworks/react";
 *
 * export const List = ({ items }: { items: string[] }) => (
 *   <Layout as="ul" exit={{ opacity: 0, x: 40 }}>
 *     {items.map((item) => <li key={item}>{item}</li>)}
 *   </Layout>
 * );
 * ```
 */
export const Layout = /* @__PURE__ */ forwardRef<HTMLElement, LayoutProps>(
  function Layout({ as = "div", ...props }, outerRef) {
    const settings: Record<string, unknown> = {};
    const attributes: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(props)) {
      (name in SETTINGS ? settings : attributes)[name] = value;
    }
    const scheduler = useScheduler();
    const attachment = useAttachment(
      (element: HTMLElement) => startLayout(element, settings, scheduler),
      [scheduler],
    );
    const { ref } = attachment;
    useImperativeHandle(outerRef, () => ref.current!, [as]);
    const record = (): LayoutRecord | null =>
      ref.current && attachment.running
        ? recordRender(ref.current, attachment.running, settings)
        : null;
    return createElement(
      Commit,
      { record },
      createElement(as, { ...attributes, ref }),
    );
  },
) as (props: LayoutProps) => ReactNode;
