import { assertAlmostEquals, assertEquals } from "@std/assert";
import {
  alongPath,
  buildPath,
  createTestScheduler,
  type Path,
  timeline,
  tween,
  tweensOf,
} from "@lissom/lissom";

/** Like a display object, it keeps its position behind accessors. */
class Sprite {
  #at = { x: 0, y: 0 };
  get x(): number {
    return this.#at.x;
  }
  set x(x: number) {
    this.#at.x = x;
  }
  get y(): number {
    return this.#at.y;
  }
  set y(y: number) {
    this.#at.y = y;
  }
}

function assertPasses(path: Path, share: string, x: number, y: number): void {
  const sprite = new Sprite();
  tween(sprite, alongPath(path)).seek(share).cancel();
  assertAlmostEquals(Math.hypot(sprite.x - x, sprite.y - y), 0, 0.01);
}

const corner = buildPath((pen) =>
  pen.moveTo(0, 0).lineTo(30, 0).lineTo(30, 40)
);

Deno.test("a sprite follows lines, curves, arcs and shapes", () => {
  const middles: [Parameters<typeof buildPath>[0], number, number][] = [
    [(pen) => pen.moveTo(0, 0).lineTo(10, 20), 5, 10],
    [(pen) => pen.moveTo(0, 0).quadraticCurveTo(10, 20, 20, 0), 10, 10],
    [(pen) => pen.moveTo(0, 0).bezierCurveTo(0, 8, 20, 8, 20, 0), 10, 6],
    [(pen) => pen.arc(0, 0, 10, 0, Math.PI), 0, 10],
    [
      (pen) => pen.moveTo(0, 0).arcTo(9, 0, 9, 9, 9),
      9 / Math.SQRT2,
      9 - 9 / Math.SQRT2,
    ],
    [(pen) => pen.rect(0, 0, 30, 10), 30, 10],
    [(pen) => pen.ellipse(0, 0, 20, 5), -20, 0],
    [(pen) => pen.polygon([[0, 0], [30, 0], [30, 40]]), 30, 30],
  ];
  for (const [trace, x, y] of middles) {
    assertPasses(buildPath(trace), "50%", x, y);
  }
});

Deno.test("a path can be closed, reversed, and drawn for debugging", () => {
  assertPasses(corner.toClosed(), "75%", 18, 24);
  assertPasses(corner.toReversed(), "50%", 30, 5);
  const calls: string[] = [];
  const note = (name: string) => (...args: number[]) =>
    void calls.push(`${name} ${args}`);
  corner.draw({
    moveTo: note("move"),
    lineTo: note("line"),
    bezierCurveTo: note("curve"),
    closePath: note("close"),
  });
  assertEquals(calls, ["move 0,0", "line 30,0", "line 30,40"]);
});

Deno.test("a ping-pong tells of its turn, and another tween is chained to it", () => {
  const scheduler = createTestScheduler();
  const sprite = new Sprite();
  const turns: number[] = [];
  const onRepeat = () => turns.push(Math.round(sprite.y));
  timeline({ scheduler })
    .to(sprite, alongPath(corner), { repeat: 1, yoyo: true, onRepeat })
    .to(sprite, { x: -10 })
    .play();
  scheduler.tick(750);
  assertEquals([turns, sprite.x, sprite.y], [[40], -5, 0]);
});

Deno.test("a sprite's tweens can be listed", () => {
  const sprite = new Sprite();
  using _across = tween(sprite, { x: 1 }, { duration: 100 });
  using _down = tween(sprite, { y: 1 }, { duration: 200 });
  assertEquals(tweensOf(sprite).map(({ duration }) => duration), [100, 200]);
  assertEquals(Object.keys(sprite), []);
});
