/** What the tests need of a browser, and what each of the drivers provides. */

export type BrowserName = "chromium" | "firefox" | "webkit";

/** What some of the browsers cannot be made to do. */
export type Feature = "touch" | "pen" | "reducedMotion" | "narrowViewport";

export interface PointerInput {
  device: "mouse" | "pen" | "touch";
  /** Tells fingers apart. */
  id: number;
  action: "move" | "down" | "up";
  /** As in `MouseEvent.button`. */
  button: number;
  x: number;
  y: number;
}

export interface Tab {
  /** Resolves once the document is parsed, while images may still be loading. */
  goto(url: string): Promise<unknown>;
  /** Evaluates an expression whose value is a promise of a string. */
  run(expression: string): Promise<string>;
  pointer(input: PointerInput): Promise<unknown>;
  wheel(x: number, y: number, deltaX: number, deltaY: number): Promise<unknown>;
  /** `key` is as in `KeyboardEvent.key`. */
  key(action: "down" | "up", key: string): Promise<unknown>;
  resize(width: number, height: number): Promise<unknown>;
  screenshot(): Promise<Uint8Array>;
  reduceMotion?(reduce: boolean): Promise<unknown>;
  close(): Promise<unknown>;
}

export interface Browser {
  newTab(): Promise<Tab>;
  close(): Promise<unknown>;
}

export interface Driver {
  name: BrowserName;
  lacks: Feature[];
  /** Says what has to be installed, if anything has. */
  missing(): string | undefined;
  launch(): Promise<Browser>;
}
