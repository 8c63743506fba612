/**
 * Cursor follower
 *
 * One tween is given a new end at each move of the pointer. Its springs keep
 * their velocity, so the dots swing round instead of turning on the spot.
 */
import { tween } from "lissom/dom";

const follower = tween("i", { x: 0, y: 0 }, {
  spring: { bounce: 0.25 },
  duration: (index) => 500 + index * 220,
});

addEventListener("pointermove", ({ clientX, clientY }) => {
  follower.retarget({
    x: clientX - innerWidth / 2,
    y: clientY - innerHeight / 2,
  });
});
