/** A page under test, which is the same in every browser. */
import { bundle } from "../../../scripts/bundle.ts";
import type { BrowserName, Driver, Feature, Tab } from "./driver.ts";
import { Keyboard, Pointer } from "./input.ts";
import { poll } from "./poll.ts";
import { type Files, startSite } from "./site.ts";

declare const uncaught: (ErrorEvent & PromiseRejectionEvent)[] | undefined;

export interface OpenOptions {
  /** What else the server has. */
  files?: Files;
  /** `false` goes on once the page is parsed, for a file that is held back. */
  waitForLoad?: boolean;
}

/** WebKit's window is never narrower than its toolbar. */
const NARROW = 450;

const bundles = new Map<string, Promise<string>>();

export class Page {
  readonly browser: BrowserName;
  readonly mouse: Pointer;
  readonly keyboard: Keyboard;
  readonly #driver: Driver;
  readonly #tab: Tab;
  readonly #site = startSite();
  readonly #errors: string[] = [];
  readonly #pen: Pointer;
  readonly #fingers: Pointer[] = [];
  #scripts = 0;

  constructor(driver: Driver, tab: Tab) {
    this.#driver = driver;
    this.#tab = tab;
    this.browser = driver.name;
    this.mouse = new Pointer(tab, "mouse");
    this.#pen = new Pointer(tab, "pen");
    this.keyboard = new Keyboard(tab);
  }

  /** The server's address, with a slash at its end. */
  get url(): string {
    return this.#site.url;
  }

  has(feature: Feature): boolean {
    return !this.#driver.lacks.includes(feature);
  }

  /** Opens a fragment for the body, or a document if it has a doctype. */
  async open(html = "", { files, waitForLoad }: OpenOptions = {}) {
    this.#site.files = { "/index.html": html, ...files };
    await this.goto("/", { waitForLoad });
  }

  /** Goes to a path among the files, or to a server of the test's own. */
  async goto(path: string, { waitForLoad = true } = {}) {
    await this.#collectErrors();
    await this.#tab.goto(new URL(path, this.url).href);
    if (waitForLoad) {
      await this.waitFor(() => document.readyState === "complete");
    }
  }

  /** Calls a function in the page. Arguments and result travel as JSON. */
  async evaluate<Args extends unknown[], Result>(
    action: (...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>> {
    const list = args.map((value) => JSON.stringify(value) ?? "undefined");
    const { value, error } = JSON.parse(
      await this.#tab.run(
        `(async () => JSON.stringify({ value: await (${action})(${list}) }))()
          .catch((error) => JSON.stringify({
            error: error + "\\n" + (error?.stack ?? "").replace(error + "\\n", ""),
          }))`,
      ),
    );
    if (error) throw new Error(`In ${this.browser}: ${error}`);
    return value;
  }

  /** Evaluates until the result is truthy, and returns it. */
  waitFor<Args extends unknown[], Result>(
    condition: (...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>> {
    return poll(() => this.evaluate(condition, ...args), String(condition));
  }

  /** Bundles a module's source text into the page, as the global `name`. */
  async load(name: string, source: string) {
    const key = `${name} ${source}`;
    if (!bundles.has(key)) {
      bundles.set(key, bundle(source, { format: "iife", globalName: name }));
    }
    const path = `/bundle-${++this.#scripts}.js`;
    this.#site.files[path] = await bundles.get(key)!;
    await this.evaluate((src) =>
      new Promise((onload, reject) => {
        const onerror = () => reject(new Error(`Cannot load ${src}`));
        const script = document.createElement("script");
        document.head.append(Object.assign(script, { src, onload, onerror }));
      }).then(() => {}), new URL(path, this.url).href);
  }

  get pen(): Pointer {
    this.#need("pen");
    return this.#pen;
  }

  /** The first finger. */
  get touch(): Pointer {
    return this.finger(0);
  }

  /** A further finger, for gestures of several. */
  finger(id: number): Pointer {
    this.#need("touch");
    return this.#fingers[id] ??= new Pointer(this.#tab, "touch", id);
  }

  /** Turns the wheel over a point of the viewport. */
  async wheel(x: number, y: number, deltaX: number, deltaY: number) {
    await this.#tab.wheel(x, y, deltaX, deltaY);
  }

  async resize(width: number, height: number) {
    if (width < NARROW) this.#need("narrowViewport");
    await this.#tab.resize(width, height);
    await this.waitFor(
      (width, height) => innerWidth === width && innerHeight === height,
      width,
      height,
    );
  }

  /** The viewport as a PNG. */
  screenshot(): Promise<Uint8Array> {
    return this.#tab.screenshot();
  }

  async reduceMotion(reduce = true) {
    this.#need("reducedMotion");
    await this.#tab.reduceMotion!(reduce);
  }

  /** The errors left uncaught since the last call. Taking them excuses them. */
  async takeErrors(): Promise<string[]> {
    await this.#collectErrors();
    return this.#errors.splice(0);
  }

  async close() {
    await this.#tab.close().finally(this.#site.close);
  }

  #need(feature: Feature) {
    if (this.has(feature)) return;
    throw new Error(
      `${this.browser} lacks ${feature}: put it in the test's needs`,
    );
  }

  async #collectErrors() {
    const errors = await this.evaluate(() =>
      (typeof uncaught === "undefined" ? [] : uncaught.splice(0))
        .filter((event) => !event.defaultPrevented)
        .map((event) => String(event.error ?? event.reason ?? event.message))
    );
    this.#errors.push(...errors);
  }
}
