/** A dart and its trail on a path that the user can edit. */
import { alongPath, createPath } from "@lissom/interpolate";
import { createClock } from "@lissom/scheduler";
import { type Playback, stagger, tween } from "@lissom/timeline";
import { createChoice } from "../ui/choice.ts";
import { find, spread, svg } from "../ui/elements.ts";
import { watchField } from "../ui/field.ts";
import { createTransport } from "../ui/transport.ts";

const ROUTES = {
  Eight:
    "M200 140C270 20 370 50 370 140S270 260 200 140 30 50 30 140 130 260 200 140Z",
  Loop: "M30 230C160 240 290 170 270 90S120 10 130 100 260 240 370 200",
  Circuit:
    "M90 40H310a50 50 0 0 1 0 100H250a50 50 0 0 0-50 50 50 50 0 0 1-50 50H90a50 50 0 0 1-50-50V90A50 50 0 0 1 90 40Z",
};

export function startFollowing(): void {
  const trail = spread(14, (t) => svg("circle", { r: 6 - 5 * t }));
  find("#trail").append(...trail);
  const riders = [find<SVGElement>("#dart"), ...trail]
    .map((element) => ({ element, x: 0, y: 0, rotate: 0 }));
  const clock = createClock();
  let ride: Playback | undefined;

  const setData = watchField(find<HTMLInputElement>("#data"), (data) => {
    const path = createPath(data);
    const props = alongPath(path, { rotate: true });
    ride?.cancel();
    ride = tween(riders, props, {
      duration: 4000,
      ease: path.closed ? "linear" : "sineInOut",
      delay: stagger(45),
      repeat: Infinity,
      repeatDelay: path.closed ? 0 : 700,
      scheduler: clock,
      onUpdate() {
        for (const { element, x, y, rotate } of riders) {
          element.setAttribute(
            "transform",
            `translate(${x} ${y}) rotate(${rotate})`,
          );
        }
      },
    }).seek(1000);
    find("#route").setAttribute("d", `${path}`);
    routes.show(names.find((name) => ROUTES[name] === data));
  });
  const names = Object.keys(ROUTES) as (keyof typeof ROUTES)[];
  const routes = createChoice("routes", names, (name) => setData(ROUTES[name]));
  setData(ROUTES.Eight);
  createTransport(clock);
}
