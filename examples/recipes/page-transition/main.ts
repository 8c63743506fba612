/**
 * Page transition
 *
 * A router swaps one page for another. The pages crossfade, and the planet that
 * both have flies between them. The back button works too.
 */
import { recordLayout } from "lissom/dom";

const main = document.querySelector("main")!;
const home = main.innerHTML;

/** Stands for a router, which may take its time. */
async function render(): Promise<void> {
  const page = document.getElementById(`page-${location.hash.slice(1)}`);
  main.innerHTML = await Promise.resolve(page?.innerHTML ?? home);
}

addEventListener("hashchange", async () => {
  const layout = recordLayout(".page, [data-layout-id]", { size: "scale" });
  await render();
  main.querySelector("h1")!.focus();
  layout.animate({ duration: 700 });
});
