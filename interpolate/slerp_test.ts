import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import {
  interpolate,
  interpolator,
  keyframes,
  slerp,
} from "@lissom/interpolate";
import { Euler, Quaternion, Vector4 } from "three";

/** The quaternion of a turn about z. */
const aboutZ = (degrees) => {
  const half = degrees * Math.PI / 360;
  return [0, 0, Math.sin(half), Math.cos(half)];
};

function assertNear(actual, expected) {
  expected.forEach((part, i) => assertAlmostEquals(actual[i], part, 1e-7));
}

Deno.test("slerp() turns at even speed, and goes on beyond its ends", () => {
  const turn = slerp(aboutZ(10), aboutZ(130));
  for (const t of [-0.5, 0.1, 0.25, 0.5, 0.9, 1.25]) {
    assertNear(turn(t), aboutZ(10 + 120 * t));
  }
});

Deno.test("slerp() takes the short way, and ends exactly on its ends", () => {
  const turn = slerp(aboutZ(0), aboutZ(300));
  assertNear(turn(0.5), aboutZ(-30));
  assertEquals([turn(0), turn(1)], [aboutZ(0), aboutZ(300)]);
});

Deno.test("slerp() stands still between two spellings of one rotation", () => {
  const same = aboutZ(77);
  assertNear(slerp(same, same)(0.3), same);
  assertNear(slerp(same, same.map((part) => -part))(0.3), same);
  assertNear(slerp([0, 0, 0, 2], [0, 0, 0.7, 0.7])(0.5), aboutZ(45));
});

Deno.test("slerp() gives values of the kind of its start", () => {
  const end = aboutZ(90);
  assert(slerp(new Float32Array(aboutZ(0)), end)(0.5) instanceof Float32Array);
  const { x, y, z, w } = slerp({ x: 0, y: 0, z: 0, w: 1 }, end)(0.5);
  assertNear([x, y, z, w], aboutZ(45));
});

Deno.test("three.js quaternions turn as three.js turns them, with no option", () => {
  const from = new Quaternion().setFromEuler(new Euler(0.3, -1, 2));
  const to = new Quaternion().setFromEuler(new Euler(-2, 0.5, 0.1));
  const before = [from.toArray(), to.toArray()];
  for (const options of [{}, { mix: slerp }]) {
    const value = interpolate(from, to, 0.3, options);
    assert(value instanceof Quaternion && value.isQuaternion);
    assertNear(value.toArray(), from.clone().slerp(to, 0.3).toArray());
  }
  assertEquals([from.toArray(), to.toArray()], before);
});

Deno.test("other values with four parts still move in a line", () => {
  const value = interpolate(
    new Vector4(0, 0, 0, 1),
    new Vector4(1, 0, 0, 0),
    0.5,
  );
  assertEquals(value.toArray(), [0.5, 0, 0, 0.5]);
});

Deno.test("slerp works on a part, in keyframes, and into a given value", () => {
  const spin = keyframes([0, 120, 240].map(aboutZ), { mix: slerp });
  assertNear(spin(0.75), aboutZ(180));

  const out = { turn: [0, 0, 0, 0] };
  const { turn } = out;
  interpolator({ turn: aboutZ(0) }, { turn: aboutZ(90) }, {
    mix: { turn: slerp },
  })(0.5, out);
  assertStrictEquals(out.turn, turn);
  assertNear(turn, aboutZ(45));
});

Deno.test("slerp() refuses what is no quaternion", () => {
  for (
    const bad of [5, null, [0, 0, 1], [0, 0, 0, 1, 0], [0, 0, 0, 0], { x: 1 }, [
      0,
      0,
      "1",
      0,
    ]]
  ) {
    assertThrows(
      () => slerp(aboutZ(0), bad),
      TypeError,
      "must be a quaternion",
    );
  }
});
