/** No call damages an object of three.js or PixiJS, and each notices the change. */
import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import {
  animate,
  createScope,
  createStateTrack,
  createTestScheduler,
  discrete,
  refresh,
  slerp,
  spline,
  spring,
  timeline,
  tween,
  tweensOf,
  whole,
} from "@lissom/lissom";
import { Point, Rectangle, Sprite, Texture, TextureSource } from "pixi.js";
import {
  Box3,
  Color,
  Euler,
  Mesh,
  MeshBasicMaterial,
  Quaternion,
  Vector3,
} from "three";

const aboutY = (angle) =>
  new Quaternion().setFromAxisAngle(new Vector3(0, 1, 0), angle);
const xy = ({ x, y }) => [x, y];

function setUp() {
  const scheduler = createTestScheduler();
  return { scheduler, timing: { duration: 100, scheduler }, mesh: new Mesh() };
}

/** Both of a mesh's views of its rotation agree on an angle about y. */
function assertTurned(mesh, angle) {
  assertAlmostEquals(mesh.quaternion.y, Math.sin(angle / 2), 1e-9);
  assertAlmostEquals(mesh.quaternion.w, Math.cos(angle / 2), 1e-9);
  assertAlmostEquals(mesh.rotation.y, angle, 1e-9);
}

/** Two frames of one sprite sheet. */
function frames() {
  const source = new TextureSource({ width: 64, height: 32 });
  return [0, 32].map((x) =>
    new Texture({ source, frame: new Rectangle(x, 0, 32, 32) })
  );
}

Deno.test("set swaps a texture or a material, and swaps it back", () => {
  const [idle, run] = frames();
  const sprite = new Sprite(idle);
  const mesh = new Mesh();
  const [plain, red] = [mesh.material, new MeshBasicMaterial({ color: "red" })];
  const swap = timeline().set(sprite, { texture: run }, 50).set(mesh, {
    material: red,
  }, 50);
  swap.seek(50);
  assert(sprite.texture === run && mesh.material === red);
  swap.seek(0);
  assert(sprite.texture === idle && mesh.material === plain);
  assertEquals([idle.frame.x, run.frame.x, plain.color.g], [0, 32, 1]);
});

Deno.test("set assigns a list of another length, and an instance that is no vector", () => {
  class Enemy {
    constructor(public name, public health) {}
  }
  const [orc, imp] = [new Enemy("orc", 9), new Enemy("imp", 2)];
  const [long, none] = [[1, 2, 3], []];
  const game = { long, none, foe: orc };
  const turn = timeline().set(game, { long: [9], none: [1, 2], foe: imp }, 10);
  turn.seek(10);
  assertEquals([game.long, game.none, orc.health], [[9], [1, 2], 9]);
  assertStrictEquals(game.foe, imp);
  turn.seek(0);
  assert(game.long === long && game.none === none && game.foe === orc);
  assertEquals(long, [1, 2, 3]);
});

Deno.test("set puts a vector in the place of a mesh, and not into it", () => {
  const [mesh, spot] = [new Mesh(), new Vector3(1, 2, 3)];
  const camera = { follows: mesh };
  timeline().set(camera, { follows: spot }).seek(0);
  assert(camera.follows === spot && !("x" in mesh));
});

Deno.test("set writes into vectors, plain objects and lists of the same length", () => {
  const mesh = new Mesh();
  const sprite = new Sprite();
  const { color } = mesh.material;
  const [pair, style, bounds] = [
    [0, 0],
    { a: 0, b: 0 },
    new Box3(new Vector3(), new Vector3()),
  ];
  const rest = { pair, style, bounds };
  const pose = timeline()
    .set(mesh, {
      position: new Vector3(1, 2, 3),
      rotation: new Euler(0, 1, 0, "YXZ"),
      material: { color: new Color(0, 1, 0) },
    }, 10)
    .set(sprite, { position: new Point(4, 5) }, 10)
    .set(rest, {
      pair: [1, 2],
      style: { a: 1 },
      bounds: new Box3(new Vector3(), new Vector3(1, 1, 1)),
    }, 10);
  pose.seek(10);
  assertTurned(mesh, 1);
  assertEquals([mesh.position.z, mesh.rotation.order, color.r, xy(sprite)], [
    3,
    "YXZ",
    0,
    [4, 5],
  ]);
  assertEquals([pair, style, bounds.max.x], [[1, 2], { a: 1, b: 0 }, 1]);
  pose.seek(0);
  assertTurned(mesh, 0);
  assertEquals([mesh.rotation.order, color.r, xy(sprite)], ["XYZ", 1, [0, 0]]);
});

Deno.test("whole has a value assigned as it is: an object, a list or a function", () => {
  const before = { at: new Vector3(), list: [0], onTap: () => 1, note: "a" };
  const after = {
    at: new Vector3(1, 1, 1),
    list: [1],
    onTap: () => 2,
    note: undefined,
  };
  const props = Object.fromEntries(
    Object.entries(after).map(([key, value]) => [key, whole(value)]),
  );
  const state = { ...before };
  const assertHolds = (values) => {
    for (const key in values) assertStrictEquals(state[key], values[key]);
  };
  const swap = timeline().set(state, props, 10);
  swap.seek(10);
  assertHolds(after);
  swap.seek(0);
  assertHolds(before);
  const late = tween(state, props).pause().seek("99%");
  assertHolds(before);
  late.finish();
  assertHolds(after);
});

Deno.test("an Euler or a point as the end moves its like, through the accessors", () => {
  const { scheduler, timing, mesh } = setUp();
  const [a, b, c, other] = [0, 0, 0, 40].map((x) => new Sprite({ x, y: x }));
  const twin = new Mesh();
  tween(mesh, { rotation: new Euler(0, 1, 0) }, timing);
  tween(twin.rotation, new Euler(0, 1, 0), { ...timing, overrides: { x: {} } });
  tween(a, { position: other.position }, timing);
  tween(b.position, other.position, timing);
  tween(c, {}, { ...timing, from: { position: other.position } });
  scheduler.tick(25);
  assertTurned(mesh, 0.25);
  assertTurned(twin, 0.25);
  a.updateLocalTransform();
  assertEquals([a.localTransform.tx, xy(b), xy(c), xy(other)], [10, [10, 10], [
    30,
    30,
  ], [40, 40]]);
});

Deno.test("a unit quaternion turns at even speed and in place, however it is given", () => {
  const { x, y, z, w } = aboutY(1.2);
  const calls = [
    (mesh, timing) => tween(mesh, { quaternion: aboutY(1.2) }, timing),
    (mesh, timing) => tween(mesh, { quaternion: { x, y, z, w } }, timing),
    (mesh, timing) => tween(mesh.quaternion, aboutY(1.2), timing),
    (mesh, timing) =>
      tween(mesh, { quaternion: aboutY(1.2) }, { ...timing, mix: slerp }),
    (mesh, timing) =>
      tween(mesh, { quaternion: [null, aboutY(0.6), aboutY(1.2)] }, timing),
    (mesh, timing) => tween([mesh], { quaternion: () => aboutY(1.2) }, timing),
    (mesh, timing) =>
      tween(mesh, { quaternion: aboutY(0) }, {
        ...timing,
        from: { quaternion: aboutY(0.4) },
      }),
  ];
  for (const call of calls) {
    const { scheduler, timing, mesh } = setUp();
    const turn = call(mesh, timing);
    scheduler.tick(25);
    assertTurned(mesh, 0.3);
    turn.revert();
    assertTurned(mesh, 0);
  }
});

Deno.test("a timeline turns a quaternion by any route, from ends that were since reused", () => {
  const mesh = new Mesh();
  const end = aboutY(1);
  const turns = timeline({ defaults: { duration: 100 } })
    .to(mesh, { quaternion: end })
    .to(mesh, { quaternion: end.copy(aboutY(-0.5)) }, 50)
    .set(mesh, { quaternion: end.copy(aboutY(1.5)) }, 200);
  for (
    const [time, angle] of [[125, -0.25], [200, 1.5], [20, 0.2], [170, -0.5], [
      0,
      0,
    ]]
  ) {
    turns.seek(time);
    assertTurned(mesh, angle);
  }
});

Deno.test("a newer turn takes a quaternion over, and a scope puts it back", () => {
  const { scheduler, mesh } = setUp();
  const scope = createScope({ scheduler, defaults: { duration: 100 } });
  const first = scope.tween(mesh, { quaternion: aboutY(1) });
  scheduler.tick(50);
  const second = scope.tween(mesh, { quaternion: aboutY(-0.5) });
  scheduler.tick(25);
  assertTurned(mesh, 0.25);
  assertEquals([first.state, tweensOf(mesh).length], ["replaced", 1]);
  second.retarget({ quaternion: aboutY(1.25) });
  scheduler.tick(50);
  assertTurned(mesh, 0.75);
  scope.revert();
  assertTurned(mesh, 0);
});

Deno.test("refresh finds where a quaternion started", () => {
  const mesh = new Mesh();
  let angle = 1;
  const turn = tween(mesh, { quaternion: () => aboutY(angle) }).pause().seek(
    "50%",
  );
  angle = 0.5;
  refresh(turn);
  assertTurned(mesh, 0.25);
});

Deno.test("a spring keeps a quaternion's length, and the velocity of what is beside it", () => {
  const { scheduler, mesh } = setUp();
  const from = { turn: aboutY(0), tilt: new Euler(), x: 0 };
  const pose = spring({
    from,
    to: { turn: aboutY(1), tilt: new Euler(1, 0, 0), x: 1 },
    scheduler,
  });
  const alone = spring({ scheduler });
  tween(mesh, { quaternion: aboutY(1) }, { spring: true, scheduler });
  scheduler.tick(80);
  assertTurned(mesh, alone.value);
  assertAlmostEquals(pose.value.turn.angleTo(mesh.quaternion), 0, 1e-6);
  assertAlmostEquals(pose.value.tilt.x, alone.value);
  assertAlmostEquals(pose.velocity.x, alone.velocity);
  assertAlmostEquals(pose.velocity.tilt.x, alone.velocity);
  assertEquals([from.turn.w, from.tilt.x], [1, 0]);
});

Deno.test("keyframes and curves leave a vector the same vector", () => {
  const { scheduler, timing, mesh } = setUp();
  const sprite = new Sprite();
  const light = new Vector3();
  const uniform = { value: light };
  const stops = [{ x: 0, y: 0, z: 0 }, { x: 8, y: 4, z: 0 }];
  tween(mesh, { position: stops, scale: { x: [1, 5, 1] } }, {
    ...timing,
    mix: spline,
  });
  tween(uniform, { value: stops }, timing);
  const walk = tween(sprite, {
    position: { valueAt: (t) => ({ x: 8 * t, y: 4 * t }) },
  }, timing);
  scheduler.tick(25);
  assertEquals([mesh.position, light, sprite].map(xy), [[2, 1], [2, 1], [
    2,
    1,
  ]]);
  assertEquals(mesh.scale.x, 4);
  assertStrictEquals(uniform.value, light);
  walk.revert();
  assertEquals(xy(sprite), [0, 0]);
});

Deno.test("a vector on its way through keyframes or a curve gives up single parts", () => {
  const [start, end] = [new Vector3(0, 0, 0), new Vector3(80, 40, 0)];
  const ways = [
    [start, end],
    [null, { value: { x: 80, y: 40, z: 0 }, offset: 1 }],
    { valueAt: (t) => start.clone().lerp(end, t) },
  ];
  for (const position of ways) {
    const { scheduler, timing, mesh } = setUp();
    const flight = tween(mesh, { position }, timing);
    scheduler.tick(25);
    tween(mesh.position, { x: 0 }, { ...timing, duration: 50 });
    scheduler.tick(25);
    assertEquals(xy(mesh.position), [10, 20]);
    scheduler.tick(50);
    assertEquals([xy(mesh.position), flight.state], [[0, 40], "finished"]);

    const slow = tween(mesh.position, { x: -9 }, { ...timing, duration: 900 });
    tween(mesh, { position }, timing);
    scheduler.tick(200);
    assertEquals([xy(mesh.position), slow.state], [[80, 40], "replaced"]);
  }
});

Deno.test("in a timeline, a vector's keyframes and its moves start from one another", () => {
  const { mesh } = setUp();
  const film = timeline({ defaults: { duration: 100 } })
    .to(mesh.position, { x: 20 })
    .to(mesh, { position: [null, new Vector3(60, 40, 0)] })
    .to(mesh, { position: { y: 0 } });
  const at = (time) => (film.seek(time), xy(mesh.position));
  assertEquals([250, 50, 150, 300, 0].map(at), [
    [60, 20],
    [10, 0],
    [40, 20],
    [60, 0],
    [0, 0],
  ]);
});

Deno.test("keyframes of Eulers and colours reach three.js, and a spring keeps to its curve", () => {
  const { scheduler, timing, mesh } = setUp();
  tween(mesh, { rotation: [new Euler(0, 0, 0), new Euler(0, 1, 0)] }, timing);
  const glow = Object.defineProperty({}, "color", { value: new Color() });
  tween(glow, { color: [new Color(0, 0, 0), new Color(1, 0.5, 0)] }, timing);
  tween(mesh.position, { x: 100 }, timing);
  scheduler.tick(50);
  assertTurned(mesh, 0.5);
  assertEquals(glow.color.toArray(), [0.5, 0.25, 0]);

  const position = { valueAt: (t) => ({ x: 10 * t, y: 10 * t }) };
  tween(mesh, { position }, { spring: true, scheduler });
  scheduler.tick(50);
  assert(mesh.position.x > 0);
  assertEquals(mesh.position.x, mesh.position.y);
});

Deno.test("textures flip by discrete, and are refused as ends to mix", () => {
  const { scheduler, timing, mesh } = setUp();
  const [idle, run] = frames();
  const sprite = new Sprite(idle);
  assertThrows(() => tween(sprite, { texture: run }), TypeError, "set");
  assertThrows(() => tween(sprite, { texture: [idle, run] }), TypeError, "set");
  assertThrows(
    () => tween(mesh, { material: new MeshBasicMaterial() }),
    TypeError,
    "set",
  );
  tween(sprite, { texture: [idle, run] }, { ...timing, mix: discrete });
  scheduler.tick(60);
  assert(sprite.texture === run && idle.frame.x === 0);
});

Deno.test("a state track and animate copy instances, and leave the originals", () => {
  const initial = { tilt: new Euler(), turn: new Quaternion() };
  const to = { tilt: new Euler(0, 1, 0), turn: aboutY(1) };
  const { stateAt } = createStateTrack(initial, [{ to, duration: 100 }]);
  const pose = animate({ from: initial, to, duration: 100 }).pause().seek(25);
  for (const { tilt, turn } of [stateAt(25), pose.value]) {
    assertTurned({ rotation: tilt, quaternion: turn }, 0.25);
  }
  assertTurned({ rotation: initial.tilt, quaternion: initial.turn }, 0);
});

Deno.test("a number stays a number, when its ends are given as text", () => {
  const box = { a: 0, b: 0, c: 0 };
  const move = tween(box, { a: "100", b: ["20", { value: "40" }], c: 10 }, {
    from: { c: "-10" },
  });
  move.pause().seek("50%");
  assertEquals(box, { a: 50, b: 30, c: 0 });
  move.finish();
  assertEquals(box, { a: 100, b: 40, c: 10 });
});

Deno.test("an end of the wrong kind is refused at the call, and nothing is written", () => {
  const mesh = new Mesh();
  const box = { pos: { x: 1, y: 2 }, x: 3 };
  const calls = [
    () => tween(box, { pos: [100, 200] }),
    () => tween(mesh, { position: [100, 200] }),
    () => tween(mesh, { scale: 2 }),
    () => timeline().to(mesh, { position: [1, 2, 3] }),
    () => timeline().set(mesh, { position: [1, 2, 3] }),
    () => tween(box, { x: [{ to: 50 }, { to: 100 }] }),
    // deno-lint-ignore no-sparse-arrays
    () => tween(box, { x: [0, , 10] }),
  ];
  for (const call of calls) assertThrows(call, TypeError, "Cannot");
  assertEquals([box, mesh.position.x], [{ pos: { x: 1, y: 2 }, x: 3 }, 0]);
});

Deno.test("one number for a PixiJS scale is set, and taken back", () => {
  const sprite = new Sprite();
  const grow = timeline().set(sprite, { scale: 2 }, 10);
  grow.seek(10);
  assertEquals(xy(sprite.scale), [2, 2]);
  grow.seek(0);
  assertEquals(xy(sprite.scale), [1, 1]);
});

Deno.test("set gives a three.js colour text or a number, and it stays a colour", () => {
  for (const end of ["#00ff00", "lime", 0x00ff00]) {
    const material = new MeshBasicMaterial({ color: 0xff0000 });
    const { color } = material;
    const flash = timeline().set(material, { color: end }, 10).finish();
    assertStrictEquals(material.color, color);
    assertEquals(color.getHex(), 0x00ff00);
    flash.revert();
    assertEquals(color.getHex(), 0xff0000);
  }
});

Deno.test("a quaternion that is the target turns spherically, however its ends are given", () => {
  const halfTurn = { x: 0, y: 1, z: 0, w: 0 };
  const calls = [
    [halfTurn, {}],
    [{}, { from: new Quaternion(0, 1, 0, 0) }],
  ];
  for (const [props, options] of calls) {
    const scheduler = createTestScheduler();
    const rotation = new Quaternion();
    // Numbers whose keys have been seen may start a shorter way.
    tween({ x: 0, y: 0, z: 0, w: 0 }, halfTurn, { scheduler });
    const turn = tween(rotation, props, { ...options, scheduler });
    scheduler.tick(150);
    assertAlmostEquals(rotation.y, Math.SQRT1_2);
    turn.retarget({ x: 1, y: 0, z: 0, w: 0 });
    scheduler.tick(150);
    assertAlmostEquals(rotation.x, Math.SQRT1_2);
    assertAlmostEquals(rotation.length(), 1);
    turn.revert();
    assertEquals(rotation.toArray(), [0, 0, 0, 1]);
  }
});
