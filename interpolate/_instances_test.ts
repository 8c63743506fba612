import { assert, assertEquals } from "@std/assert";
import { interpolate, interpolator } from "@lissom/interpolate";
import { Container } from "pixi.js";
import { Color, Euler, Object3D, Vector2 } from "three";

Deno.test("a three.js Euler is read and written through its accessors", () => {
  const mesh = new Object3D();
  const turn = interpolator(mesh.rotation, new Euler(0, 2, 0));
  const half = turn(0.5);
  assert(half instanceof Euler);
  assertEquals([half.toArray(), mesh.rotation.y], [[0, 1, 0, "XYZ"], 0]);

  turn(0.5, mesh.rotation);
  assertEquals(mesh.quaternion.y, Math.sin(0.5));
});

Deno.test("a PixiJS position mixes without its owner", () => {
  const [a, b] = [new Container({ x: 10 }), new Container({ x: 30, y: 8 })];
  const { x, y } = interpolate(a.position, b.position, 0.5);
  assertEquals([x, y, a.x, b.x], [20, 4, 10, 30]);
  assertEquals(interpolate(a.position, { x: 0, y: 2 }, 0.5).y, 1);
});

Deno.test("accessors that only restate public fields are left alone", () => {
  assertEquals(
    interpolate(new Vector2(0, 0), new Vector2(2, 4), 0.5),
    new Vector2(1, 2),
  );
  assertEquals(
    interpolate(new Color(0, 0, 0), new Color(1, 0, 1), 0.5),
    new Color(0.5, 0, 0.5),
  );
});

Deno.test("a class with private fields mixes through its accessors", () => {
  class Gauge {
    #level;
    constructor(level = 0) {
      this.#level = level;
    }
    get level() {
      return this.#level;
    }
    set level(level) {
      this.#level = level;
    }
  }
  const from = new Gauge(2);
  assertEquals([interpolate(from, new Gauge(4), 0.5).level, from.level], [
    3,
    2,
  ]);
});

Deno.test("a fresh copy of an instance never writes into the original's parts", () => {
  class Box {
    constructor(size) {
      this._size = size;
    }
    get size() {
      return this._size;
    }
    set size(size) {
      this._size = size;
    }
  }
  const from = new Box([0, 0]);
  assertEquals([interpolate(from, new Box([2, 4]), 0.5).size, from.size], [[
    1,
    2,
  ], [0, 0]]);
});
