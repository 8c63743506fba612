// A spring worked out by Lissom and played by something else. The browser's
// part is in tests/browser/easing_test.ts.
import {
  parseEasing,
  springEasing,
  springKeyframes,
  toCssLinear,
} from "@lissom/lissom";
import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertMatch,
} from "@std/assert";
import { FakeTime } from "@std/testing/time";

const SPRING = "spring-out(1, 100, 10, 0)";

/** That spring's share of the way after `ms`, from the equation of motion. */
function share(ms: number): number {
  const t = ms / 1000;
  const swing = Math.sqrt(75);
  return 1 -
    Math.exp(-5 * t) * (Math.cos(swing * t) + 5 / swing * Math.sin(swing * t));
}

Deno.test("a spring becomes keyframes and a natural duration", () => {
  const { frames, duration } = springKeyframes([0, 250], {
    spring: SPRING,
    points: 50,
  });
  assertEquals([frames.length, frames[0], frames[49]], [50, 0, 250]);
  assertAlmostEquals(frames[10]!, 250 * share(duration * 10 / 49));
  assertAlmostEquals(share(duration), 1, 0.001);
});

Deno.test("keyframes pass through several values, with units and set decimals", () => {
  const { frames, duration } = springKeyframes(["0px", "100px", "50px"], {
    spring: SPRING,
    points: 40,
    round: 2,
  });
  for (const frame of frames) assertMatch(frame, /^\d+(\.\d\d?)?px$/);
  assertAlmostEquals(
    parseFloat(frames[2]!),
    200 * share(duration * 2 / 39),
    0.005,
  );
  assertEquals(frames.at(-1), "50px");
});

Deno.test("the text form has four directions and defaults to 1, 100, 10 and 0", () => {
  const out = springEasing("spring-out");
  const early = share(out.duration * 0.2);
  assertAlmostEquals(out(0.2), early);
  assertAlmostEquals(springEasing("spring-in")(0.8), 1 - early);
  assertAlmostEquals(springEasing("spring-in-out")(0.6), 0.5 + early / 2);
  assertAlmostEquals(springEasing("spring-out-in")(0.1), early / 2);
});

Deno.test("CSS linear() trades stops for quality", () => {
  const ease = springEasing(SPRING);
  const [rough, fine] = [0.01, 0.0005].map((tolerance) => {
    const css = toCssLinear(ease, { tolerance });
    for (let t = 0; t < 1; t += 1 / 256) {
      assertAlmostEquals(
        parseEasing(css)(t),
        share(t * ease.duration),
        tolerance,
      );
    }
    return css.split(",").length;
  });
  assert(rough! < 20 && rough! < fine!);
});

Deno.test("a custom interpolator is prepared once for the whole batch of frames", () => {
  let prepared = 0;
  const { frames, duration } = springKeyframes([1, 1024], {
    spring: SPRING,
    points: 101,
    mix(from, to) {
      if (from !== to) prepared++;
      return (t) => from * (to / from) ** t;
    },
  });
  assertAlmostEquals(frames[10]!, 1024 ** share(duration / 10));
  assertEquals(prepared, 1);
});

Deno.test("GSAP plays the keyframes and the easing", async () => {
  // Both libraries start a timer of their own, which must not outlive the test.
  using _time = new FakeTime();
  const { gsap } = await import("gsap");
  const { frames, duration } = springKeyframes([0, 250], {
    spring: SPRING,
    points: 101,
  });
  const [byFrames, byEase] = [{ x: 0 }, { x: 0 }];
  const timing = { duration: duration / 1000, paused: true };
  const tweens = [
    gsap.to(byFrames, {
      keyframes: { x: frames, easeEach: "none" },
      ease: "none",
      ...timing,
    }),
    gsap.to(byEase, { x: 250, ease: springEasing(SPRING), ...timing }),
  ];
  for (const progress of [0.1, 0.25, 0.6]) {
    for (const tween of tweens) tween.progress(progress);
    assertAlmostEquals(byFrames.x, 250 * share(progress * duration), 0.01);
    assertAlmostEquals(byEase.x, 250 * share(progress * duration), 0.01);
  }
  gsap.ticker.sleep();
});

Deno.test("anime.js plays the keyframes and the easing", async () => {
  const { animate } = await import("animejs");
  const { frames, duration } = springKeyframes([0, 250], {
    spring: SPRING,
    points: 101,
  });
  const [byFrames, byEase] = [{ x: 0 }, { x: 0 }];
  const timing = { duration, autoplay: false };
  const animations = [
    animate(byFrames, { x: frames, ease: "linear", ...timing }),
    animate(byEase, { x: 250, ease: springEasing(SPRING), ...timing }),
  ];
  for (const progress of [0.1, 0.25, 0.6]) {
    for (const animation of animations) animation.seek(progress * duration);
    assertAlmostEquals(byFrames.x, 250 * share(progress * duration), 0.01);
    assertAlmostEquals(byEase.x, 250 * share(progress * duration), 0.01);
  }
});
