import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import {
  createLayer,
  createStore,
  createTestScheduler,
  follow,
  interpolator,
} from "@lissom/lissom";
import { Container, Texture as PixiTexture } from "pixi.js";
import { Euler, Mesh, Quaternion, Texture, Vector3 } from "three";

/** Sends state somewhere by each of the two ways, and gives what shows half-way. */
function halfway(initial, patch, overrides) {
  const scheduler = createTestScheduler();
  const options = { duration: 100, scheduler, overrides };
  const follower = follow(initial, options);
  const layer = createLayer(initial, options);
  follower.to(patch);
  Object.assign(layer.model, patch);
  scheduler.tick(50);
  return [follower.value, layer.presentation];
}

Deno.test("a mesh's position and rotation are followed, and the mesh is left alone", () => {
  const mesh = new Mesh();
  const patch = {
    position: new Vector3(2, 0, 0),
    rotation: new Euler(0, 1, 0),
  };
  for (
    const shown of halfway(
      { position: mesh.position, rotation: mesh.rotation },
      patch,
    )
  ) {
    assertEquals([shown.position.length(), shown.rotation.toArray()], [1, [
      0,
      0.5,
      0,
      "XYZ",
    ]]);
  }
  assertEquals([mesh.position.x, mesh.rotation.y, mesh.quaternion.w], [
    0,
    0,
    1,
  ]);
  assertEquals([patch.position.x, patch.rotation.y], [2, 1]);
});

Deno.test("an instance's parts are named by their public keys", () => {
  const turn = follow(new Euler(), { duration: 100, scheduler: "manual" });
  turn.to({ y: 2 });
  turn.update(50);
  assertEquals(turn.value.y, 1);
  assertThrows(() => turn.to({ w: 1 }), TypeError, "x, y, z, order");
});

Deno.test("an instance's own methods assign to a layer's model", () => {
  const scheduler = createTestScheduler();
  const layer = createLayer({ turn: new Euler() }, {
    duration: 100,
    scheduler,
  });
  layer.model.turn.set(2, 4, 0);
  scheduler.tick(100);
  assertEquals(layer.presentation.turn.toArray(), [2, 4, 0, "XYZ"]);
});

Deno.test("a quaternion turns on the sphere", () => {
  const about = (angle) =>
    new Quaternion().setFromAxisAngle(new Vector3(0, 1, 0), angle);
  const [start, end] = [about(0), about(3)];
  for (const { turn } of halfway({ turn: start }, { turn: end })) {
    assertAlmostEquals(turn.length(), 1);
    assertAlmostEquals(turn.y, Math.sin(0.75));
  }
  assertEquals([start.y, end.y], [0, Math.sin(1.5)]);
});

Deno.test("a follower's snapshots of a quaternion are never altered", () => {
  const turn = follow(new Quaternion(), { duration: 100, scheduler: "manual" });
  const heard = [];
  turn.subscribe((value) => heard.push(value));
  for (let i = 0; i < 2; i++) {
    turn.to(new Quaternion(0, 1, 0, 0));
    turn.update(50);
  }
  assertEquals(heard.map(({ y }) => +y.toFixed(4)), [0, 0.7071, 1]);
});

Deno.test("a PixiJS position is followed, and its container stays put", () => {
  const [a, b] = [new Container({ x: 10 }), new Container({ x: 30 })];
  for (const { at } of halfway({ at: a.position }, { at: b.position })) {
    assertEquals(at.x, 20);
  }
  assertEquals([a.x, b.x], [10, 30]);
});

Deno.test("meshes, textures and instances that show nothing are never copied", () => {
  class Token {
    #id = 7;
    read() {
      return this.#id;
    }
  }
  for (const Kind of [Mesh, Texture, Container, PixiTexture, Token]) {
    const [first, second] = [new Kind(), new Kind()];
    const initial = { kept: first, item: { x: 0, skin: first } };
    for (
      const { kept, item } of halfway(initial, { item: { x: 2, skin: second } })
    ) {
      assertStrictEquals(kept, first);
      assertStrictEquals(item.skin, second);
      assertEquals(item.x, 1);
    }
    assertStrictEquals(createStore(initial).get().kept, first);
  }
});

Deno.test("copies of instances keep their private fields", () => {
  class Gauge {
    #level = 0;
    get level() {
      return this.#level;
    }
    set level(level) {
      this.#level = level;
    }
  }
  class Length {
    #unit = "m";
    size = 0;
    clone() {
      return new Length();
    }
    toString() {
      return this.size + this.#unit;
    }
  }
  const initial = { gauge: new Gauge(), length: new Length() };
  for (
    const { gauge, length } of halfway(initial, {
      gauge: { level: 4 },
      length: { size: 6 },
    })
  ) {
    assertEquals([gauge.level, `${length}`], [2, "3m"]);
  }
  assertEquals([initial.gauge.level, initial.length.size], [0, 0]);
});

Deno.test("an immutable instance is not written to through its clone", () => {
  class Point {
    x = 0;
    clone() {
      return this;
    }
  }
  const at = new Point();
  assert(halfway({ at }, { at: { x: 2 } }).every((shown) => shown.at.x === 1));
  assertEquals(at.x, 0);
});

Deno.test("a date switches, unless it is given a mixer", () => {
  const [initial, patch] = [{ day: new Date(0) }, { day: new Date(10) }];
  assertEquals(halfway(initial, patch).map(({ day }) => +day), [10, 10]);
  assertEquals(
    halfway(initial, patch, { day: { mix: interpolator } }).map(({ day }) =>
      +day
    ),
    [5, 5],
  );
});
