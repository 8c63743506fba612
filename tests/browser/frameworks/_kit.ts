// deno-lint-ignore-file no-explicit-any
/** What the cases of the bindings have in common. */
import type { TestScheduler } from "@lissom/scheduler";
import { equal, stage } from "../_dom_kit.ts";

export type Framework = "react" | "vue" | "svelte";

export interface App {
  scheduler: TestScheduler;
  /** Each resolves once the framework has changed the page. */
  run(action: () => unknown): Promise<void>;
  set(props: object): Promise<void>;
  tick(ms: number): Promise<void>;
  unmount(): Promise<void>;
}

export type Mount = (
  scene: string,
  props: Record<string, any>,
  options?: { realTime: boolean },
) => Promise<App>;

/** The bundle of `fixtures/client.js`, with the copy of Lissom that the scenes use. */
export const client: {
  lissom: typeof import("@lissom/dom");
  [name: string]: any;
} = (globalThis as any).client;

const CSS = `
  p, ul { margin: 0; padding: 0 }
  section, article { height: 100px }
  li, b, #knob { display: block; width: 100px; height: 20px }
  li.open { height: 60px }
  #outside { height: 2000px }
  #knob { opacity: 0.8 }`;

export const find = (selector: string) =>
  document.querySelector<HTMLElement>(selector)!;

export const box = (selector: string) => find(selector).getBoundingClientRect();

/**
 * Makes a case for each framework, or for those that a title names before a colon.
 * It fails on any warning, and on anything that still runs after the unmount.
 */
export function inEachFramework(
  table: Record<string, (mount: Mount, framework: Framework) => Promise<void>>,
) {
  const cases: Record<string, () => Promise<void>> = {};
  for (const [heading, test] of Object.entries(table)) {
    const [title, only = "react vue svelte"] = heading.split(": ").reverse();
    for (const framework of only.match(/\w+/g) as Framework[]) {
      cases[`${framework}: ${title}`] = async () => {
        const { a: target } = stage('<div id="a"></div>', CSS);
        const scheduler = client.createTestScheduler();
        const { warn, error } = console;
        const warnings: string[] = [];
        console.warn = console.error = (...parts) => warnings.push(`${parts}`);
        let app: App | undefined;
        try {
          await test(
            async (scene, props, { realTime } = { realTime: false }) => {
              app = await client.mount(framework, scene, target, props, {
                scheduler: realTime ? undefined : scheduler,
              });
              const { unmount } = app!;
              return Object.assign(app!, {
                scheduler,
                unmount: () => (app = undefined, unmount()),
              });
            },
            framework,
          );
        } finally {
          await app?.unmount();
          Object.assign(console, { warn, error });
        }
        equal([warnings, scheduler.active, target.children.length], [
          [],
          false,
          0,
        ]);
      };
    }
  }
  return cases;
}
