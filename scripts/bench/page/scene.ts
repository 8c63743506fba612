/** What a file in scenes/ exports as `scene`. */

/** The call that is timed. What it returns settles when the scene is over. */
export type Start = () => unknown;

export interface Scene {
  title: string;
  /** The counts to run it at. */
  sizes: number[];
  /** The body of the page, with its `<style>`. */
  html(size: number): string;
  /**
   * Each loads its library by `import()`, so that a page holds only one, and
   * does what is not to be timed. A name is `lissom`, `gsap`, `anime` or
   * `motion`, with a suffix for a further way to write it: `gsap-quickto`.
   */
  libraries: Record<string, (size: number) => Promise<Start>>;
  /** Throws unless the page ended as it should. Not timed. */
  check(size: number): void;
}
