/** Trusted input, in whole CSS pixels of the viewport. */
import type { PointerInput, Tab } from "./driver.ts";

export class Pointer {
  #x = 0;
  #y = 0;
  readonly #send: (
    action: PointerInput["action"],
    button?: number,
  ) => Promise<unknown>;

  constructor(tab: Tab, device: PointerInput["device"], id = 0) {
    this.#send = (action, button = 0) =>
      tab.pointer({ device, id, action, button, x: this.#x, y: this.#y });
  }

  /** Moves in a straight line, in so many steps. */
  async move(x: number, y: number, steps = 1) {
    for (let left = steps; left > 0; left--) {
      this.#x = Math.round(this.#x + (x - this.#x) / left);
      this.#y = Math.round(this.#y + (y - this.#y) / left);
      await this.#send("move");
    }
  }

  async down(button = 0) {
    await this.#send("down", button);
  }

  async up(button = 0) {
    await this.#send("up", button);
  }

  async click(x: number, y: number) {
    await this.move(x, y);
    await this.down();
    await this.up();
  }
}

/** Keys are named as in `KeyboardEvent.key`. */
export class Keyboard {
  readonly #tab: Tab;

  constructor(tab: Tab) {
    this.#tab = tab;
  }

  async down(key: string) {
    await this.#tab.key("down", key);
  }

  async up(key: string) {
    await this.#tab.key("up", key);
  }

  /** Presses keys together, as in `press("Shift", "Tab")`. */
  async press(...keys: string[]) {
    for (const key of keys) await this.down(key);
    for (const key of keys.reverse()) await this.up(key);
  }
}
