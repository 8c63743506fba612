/**
 * Game loop
 *
 * The game keeps its own loop, and ticks Lissom from it in fixed steps. So slow
 * motion and pause reach every animation, and each run is the same.
 */
import { createManualScheduler, createScope } from "lissom";
import { draw } from "./draw.ts";

const STEP = 1000 / 120;
const scheduler = createManualScheduler();
const { timeline, tween } = createScope({ scheduler });

const hero = { y: 0, squash: 1, angle: 0 };
const coin = { x: 660, size: 1, taken: false };
export const game = { hero, coin, score: 0 };

const jump = timeline({ defaults: { duration: 380 } })
  .to(hero, { y: [0, 140] }, { ease: "quadOut" })
  .to(hero, { y: 0 }, { ease: "quadIn" })
  .to(hero, { squash: [0.6, 1] }, { spring: { bounce: 0.6 }, duration: 700 })
  .to(hero, { angle: [0, Math.PI] }, { duration: 760 }, 0)
  .set(hero, { squash: 1 }, 0);

export function update(): void {
  scheduler.tick(STEP);
  coin.x -= 0.25 * STEP;
  if (coin.x < -160) Object.assign(coin, { x: 660, size: 1, taken: false });
  if (!coin.taken && Math.hypot(coin.x - 180, hero.y - 132) < 44) {
    coin.taken = true;
    game.score++;
    tween(coin, { size: 0 }, { duration: 300, ease: "backIn" });
  }
}

const [go, slow, pause] = [...document.querySelectorAll("button")];
const isOn = (button?: Element) => button?.ariaPressed === "true";
go!.onclick = () => hero.y === 0 && jump.restart();
for (const button of [slow!, pause!]) {
  button.onclick = () => button.ariaPressed = `${!isOn(button)}`;
}
if (matchMedia("(prefers-reduced-motion: reduce)").matches) pause!.click();

let last = performance.now();
let owed = 0;
requestAnimationFrame(function frame(now) {
  const speed = isOn(pause) ? 0 : isOn(slow) ? 0.25 : 1;
  owed += Math.min(now - last, 100) * speed;
  last = now;
  for (; owed >= STEP; owed -= STEP) update();
  draw(game);
  requestAnimationFrame(frame);
});
