/** A block of code with a button that copies it. */
import { callAfter } from "@lissom/scheduler";
import { find, html } from "./elements.ts";

/** Text in quotes, or a number. */
const LITERAL = /("(?:[^"\\]|\\.)*"|(?<![\w-])-?\d+(?:\.\d+)?(?:%|ms)?)/;

/** Fills the element with that id, and returns the function that sets the code. */
export function createCode(id: string, title: string): (text: string) => void {
  const code = html("code");
  const status = html("span", { role: "status" });
  const button = html("button", { "aria-label": `Copy ${title}` }, "Copy");
  let forget = (): void => {};
  button.addEventListener("click", async () => {
    try {
      await navigator.clipboard.writeText(code.textContent!);
      status.textContent = "Copied";
    } catch {
      getSelection()?.selectAllChildren(code);
      status.textContent = "Selected, for you to copy";
    }
    forget();
    forget = callAfter("2s", () => status.textContent = "");
  });
  find(`#${id}`).append(
    html("figcaption", {}, html("span", {}, title), status, button),
    html("pre", { tabindex: 0 }, code),
  );
  return (text) =>
    code.replaceChildren(
      ...text.split(LITERAL).map((part, index) =>
        index % 2 ? html("b", {}, part) : part
      ),
    );
}
