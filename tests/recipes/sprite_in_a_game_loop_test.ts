import { assertEquals } from "@std/assert";
import {
  animate,
  createManualScheduler,
  discrete,
  timeline,
  tween,
} from "@lissom/lissom";

Deno.test("the game's own update steps through poses, and says when all is still", () => {
  const scheduler = createManualScheduler();
  const sprite = { pose: "idle" };
  tween(sprite, { pose: ["crouch", "leap", "land"] }, {
    mix: discrete,
    scheduler,
  });
  const frames = [50, 100, 100, 100].map((
    dt,
  ) => [scheduler.tick(dt), sprite.pose]);
  assertEquals(frames, [[true, "crouch"], [true, "leap"], [true, "land"], [
    false,
    "land",
  ]]);
});

Deno.test("a value can be a function of eased time", () => {
  const sprite = { y: 0 };
  const arc = { valueAt: (t: number) => 400 * t * (1 - t) };
  tween(sprite, { y: arc }, { ease: "quadIn" }).pause().seek("50%");
  assertEquals(sprite.y, 75);
});

Deno.test("properties have their own ease, target and setter", () => {
  const [body, shadow] = [{ x: 0 }, { x: 0 }];
  const uniforms = new Map<string, number>();
  timeline()
    .to(body, { x: 100 }, { ease: "quadIn" })
    .to(shadow, { x: 100 }, { ease: "quadOut" }, "<")
    .add({ to: 8, onUpdate: (glow) => uniforms.set("glow", glow) }, "<")
    .seek("50%");
  assertEquals([body.x, shadow.x, uniforms.get("glow")], [25, 75, 4]);
});

Deno.test("a cancel has a callback of its own", () => {
  const log: string[] = [];
  animate({
    onCancel: () => log.push("cancel"),
    onComplete: () => log.push("complete"),
  }).cancel();
  assertEquals(log, ["cancel"]);
});
