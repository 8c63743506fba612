/** A ball on a rail, over the places that it takes at even steps of time. */
import type { Easing } from "@lissom/easing";
import { html, spread } from "./elements.ts";
import type { Plot } from "./plot.ts";

export function createStrobe(rail: HTMLElement): Omit<Plot, "element"> {
  const ghosts = spread(25, (t) => ({ t, element: html("i") }));
  const ball = html("b");
  rail.append(...ghosts.map(({ element }) => element), ball);
  let curve: Easing = (t) => t;
  let shown = 0;
  const put = ({ style }: HTMLElement, t: number): void =>
    style.setProperty("--at", `${curve(t)}`);
  return {
    show: (t) => put(ball, shown = t),
    draw(ease) {
      curve = ease;
      for (const { element, t } of ghosts) put(element, t);
      put(ball, shown);
      const values = spread(200, ease);
      rail.style.setProperty("--low", `${Math.min(0, ...values)}`);
      rail.style.setProperty("--high", `${Math.max(1, ...values)}`);
    },
  };
}
