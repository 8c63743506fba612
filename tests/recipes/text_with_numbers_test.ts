import { assertEquals } from "@std/assert";
import { createTestScheduler, tween } from "@lissom/lissom";

function halfway<T extends object>(target: T, props: object): T {
  const scheduler = createTestScheduler();
  tween(target, props as never, { duration: 100, scheduler });
  scheduler.tick(50);
  return target;
}

Deno.test("numbers inside words and ranges count", () => {
  assertEquals(
    halfway({ sprite: "frame1", pages: "10-20" }, {
      sprite: "frame9",
      pages: "20-40",
    }),
    { sprite: "frame5", pages: "15-30" },
  );
});

Deno.test("a factor may carry the unit", () => {
  assertEquals(
    halfway({ width: "100px", height: "100px" }, {
      width: "*=2px",
      height: "/=2px",
    }),
    { width: "150px", height: "75px" },
  );
});

Deno.test("text that starts empty starts from zero", () => {
  assertEquals(
    halfway({ left: "", place: "", top: "" }, {
      left: "100px",
      place: "10px 20px",
      top: "+=8px",
    }),
    { left: "50px", place: "5px 10px", top: "4px" },
  );
});
