import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { refresh, stagger, timeline, tween } from "@lissom/lissom";

const spread = (count, step, options = {}) => {
  const valueOf = stagger(step, options);
  return Array.from({ length: count }, (_, index) => valueOf(index, {}, count));
};

Deno.test("a range is spread over any number of targets", () => {
  assertEquals(spread(3, [100, "0.5s"]), [100, 300, 500]);
  assertEquals(spread(5, [0, 16], { ease: "quadIn" }), [0, 1, 4, 9, 16]);
  assertEquals(spread(4, [10, 40], { from: "center" }), [40, 10, 10, 40]);
  assertEquals(spread(3, [10, -10], { from: "last" }), [-10, 0, 10]);
  assertEquals(spread(1, [10, 40]), [10]);
  assertThrows(() => stagger([1, 2, 3]), TypeError, "[first, last]");
});

Deno.test("a wave comes in from the edges", () => {
  assertEquals(spread(5, 10, { from: "edges" }), [0, 10, 20, 10, 0]);
  assertEquals(spread(4, [0, 90], { from: "edges" }), [0, 90, 90, 0]);
  assertEquals(spread(6, 10, { from: "edges", grid: [3, 2], axis: "x" }), [
    0,
    10,
    0,
    0,
    10,
    0,
  ]);
});

Deno.test("a random order has each step once, and a seed repeats it", () => {
  const order = (seed) => spread(30, 10, { from: "random", seed });
  assertEquals(order(7), order(7));
  assertNotEquals(order(7), order(8));
  assertNotEquals(order(undefined), order(undefined));
  assertEquals(order(7).sort((a, b) => a - b), spread(30, 10));
  // Over many seeds, each target leads about as often as any other.
  const leads = [0, 0, 0, 0];
  for (let seed = 0; seed < 2000; seed++) {
    leads[spread(4, 1, { from: "random", seed }).indexOf(0)]++;
  }
  assertEquals(leads.filter((count) => Math.abs(count - 500) > 80), []);
});

Deno.test("cards fan out by a stagger as a prop's value, with units", () => {
  const cards = [0, 1, 2].map(() => ({ x: 0, turn: "0deg", top: "0em" }));
  tween(cards, {
    x: stagger([-50, 50]),
    turn: stagger(["-10deg", "10DEG"]),
    top: stagger("0.1em", { start: "-0.1em" }),
  }).finish();
  assertEquals(cards, [
    { x: -50, turn: "-10deg", top: "-0.1em" },
    { x: 0, turn: "0deg", top: "0em" },
    { x: 50, turn: "10deg", top: "0.1em" },
  ]);
  assertEquals(spread(2, [0, "50%"]), ["0%", "50%"]);
  assertThrows(() => stagger(["0px", "1em"]), SyntaxError, "in px");
});

Deno.test("all of the props are one function of the index", () => {
  let gap = 10;
  const dots = [{ x: 0, y: 0 }, { x: 0, y: 0 }];
  const props = (index, _dot, count) =>
    index ? { x: gap, y: count } : { y: gap };
  const move = tween(dots, props).pause().seek("50%");
  assertEquals(dots, [{ x: 0, y: 5 }, { x: 5, y: 1 }]);
  gap = 20;
  refresh(move);
  assertEquals(dots, [{ x: 0, y: 10 }, { x: 10, y: 1 }]);
  move.revert();
  timeline().to(dots, props, {
    duration: 100,
    overrides: { y: { duration: 200 } },
  }).seek(100);
  assertEquals(dots, [{ x: 0, y: 10 }, { x: 20, y: 1 }]);
  assertThrows(() => tween(dots, () => {}), TypeError, "props");
});
