/** Input as WebDriver actions, which both Firefox and WebKit take. */
import type { Tab } from "./driver.ts";

/** The code points that WebDriver gives to the keys that type no character. */
const KEYS: Record<string, string> = {
  Backspace: "\uE003",
  Tab: "\uE004",
  Enter: "\uE006",
  Shift: "\uE008",
  Control: "\uE009",
  Alt: "\uE00A",
  Escape: "\uE00C",
  PageUp: "\uE00E",
  PageDown: "\uE00F",
  End: "\uE010",
  Home: "\uE011",
  ArrowLeft: "\uE012",
  ArrowUp: "\uE013",
  ArrowRight: "\uE014",
  ArrowDown: "\uE015",
  Delete: "\uE017",
  Meta: "\uE03D",
};

export function inputByActions(
  perform: (sources: object[]) => Promise<unknown>,
): Pick<Tab, "pointer" | "wheel" | "key"> {
  return {
    pointer({ device, id, action, button, x, y }) {
      const step = action === "move"
        ? { type: "pointerMove", x, y, duration: 0 }
        : { type: action === "down" ? "pointerDown" : "pointerUp", button };
      return perform([{
        type: "pointer",
        id: device + id,
        parameters: { pointerType: device },
        actions: [step],
      }]);
    },
    wheel(x, y, deltaX, deltaY) {
      const step = { type: "scroll", x, y, deltaX, deltaY, duration: 0 };
      return perform([{ type: "wheel", id: "wheel", actions: [step] }]);
    },
    key(action, key) {
      const type = action === "down" ? "keyDown" : "keyUp";
      const step = { type, value: KEYS[key] ?? key };
      return perform([{ type: "key", id: "keyboard", actions: [step] }]);
    },
  };
}
