import { readFileSync } from "node:fs";
import { assert, assertEquals } from "@std/assert";
import { findBreaks } from "./compare.ts";

const released = readFileSync(new URL("api.d.txt", import.meta.url), "utf8");

/** The released API, with the first `from` that follows `anchor` replaced. */
function mutate(anchor, from, to, api = released) {
  const start = api.indexOf(anchor);
  assert(start >= 0 && api.includes(from, start), `${anchor} has no ${from}`);
  return api.slice(0, start) + api.slice(start).replace(from, to);
}

const OBJECT = "{ x: number; color: string }";

const BREAKS = {
  "a removed export": ["namespace lissom_easing", " cubicIn,", ""],
  "a removed type": ["namespace lissom_timeline", " Point,", ""],
  "a removed entry": ["namespace lissom_lite", "lissom_lite", "lissom_light"],
  "a removed method": ["interface Playback<", "restart(): this;", ""],
  "a removed option": ["interface StaggerOptions", "axis?:", "axes?:"],
  "a removed option of an unexported type": [
    "interface ValueOptions",
    "from?:",
    "start?:",
  ],
  "a removed nested option": ["interface Scope ", "force?:", "hard?:"],
  "a narrowed option": ["interface StaggerOptions", ' | "centre"', ""],
  "an option that no longer takes undefined": [
    "interface CssOptions",
    "name?: string | undefined",
    "name?: string",
  ],
  "an option that became required": ["interface CssOptions", "name?:", "name:"],
  "a new required option": ["interface CssOptions", "{", "{ id: string;"],
  "a new required member of a scheduler": [
    "interface Scheduler ",
    "{",
    "{ id: string;",
  ],
  "a removed parameter": ["function steps(", ", position?: StepPosition", ""],
  "a parameter that became required": [
    "function steps(",
    "position?",
    "position",
  ],
  "a narrowed parameter": ["function stagger(", "step: Time", "step: number"],
  "a narrowed parameter of a method": [
    "interface Playback<",
    "seek(point: Point)",
    "seek(point: number)",
  ],
  "a narrower kind of playback": ["function timingOf(", "Playback", "Timeline"],
  "a narrowed rest parameter": [
    "interface KeyedSet<",
    "...ids: Id[]",
    "id: Id",
  ],
  "a list that must be mutable": [
    "function snap(",
    "readonly number[]",
    "number[]",
  ],
  "a removed overload": [
    "interface Playback<",
    'on(event: "update"',
    'at(event: "update"',
  ],
  "an argument that a callback loses": [
    "interface PlaybackOptions<",
    "(value: T, playback: P)",
    "(value: T)",
  ],
  "a result that may be missing": [
    "function toCss(",
    "): string",
    "): string | undefined",
  ],
  "a new outcome": ["type Outcome ", '"failed"', '"failed" | "lost"'],
  "a property that became read-only": [
    "interface Playback<",
    "speed:",
    "readonly speed:",
  ],
  "a narrowed property": [
    "interface Playback<",
    "direction: 1 | -1",
    "direction: 1",
  ],
  "a narrowed branch of a conditional type": [
    "type EndValue<",
    "number | RelativeValue",
    "number",
  ],
  "a narrowed constraint": ["type Targets ", "string | object", "object"],
  "a type argument that became required": [
    "interface Playback<",
    "T = unknown",
    "T",
  ],
};

for (const [title, mutation] of Object.entries(BREAKS)) {
  Deno.test(`${title} is a break`, () => {
    assert(findBreaks(released, mutate(...mutation), [OBJECT]).length);
  });
}

Deno.test("a break is reported with the path to it", () => {
  const current = mutate("interface CssOptions", "name?:", "title?:");
  assertEquals(
    findBreaks(released, current, [OBJECT]),
    [
      "lissom_dom.toCss(options).name: is gone",
      "lissom_dom.CssOptions.name: is gone",
    ].sort(),
  );
});

Deno.test("additions, widenings and new spellings are no breaks", () => {
  const current = [
    ["namespace lissom_lite", "{ L", "{ stagger, L"],
    ["interface Playback<", "{", "{ readonly id: number; stop(): this;"],
    ["interface PlaybackOptions<", "{", "{ onPause?: (playback: P) => void;"],
    [
      "interface PlaybackOptions<",
      "(value: T, playback: P)",
      "(value: T, playback: P, delta: number)",
    ],
    ["interface LoopOptions", "repeat?: number", 'repeat?: number | "forever"'],
    ["interface StaggerOptions", '"last"', '"last" | "random"'],
    ["type PlaybackEvent ", '"start"', '"start" | "pause"'],
    [
      "type EndValue<",
      "T extends number ?",
      "T extends bigint ? bigint : T extends number ? null |",
    ],
    ["function steps(", "count: number", "total: number | string"],
    ["function steps(", "StepPosition)", "StepPosition, strict?: boolean)"],
    [
      "function toCss(",
      "): string;",
      "): string; declare function toCss(all: Playback[]): string;",
    ],
    [
      "function tween<",
      "): Playback<Value>",
      "): Playback<Value> & { retarget(): void }",
    ],
    ["function stagger(", "step: Time", "step: number | string"],
    [
      "interface Trajectory",
      "position(ms: number): number",
      "position: (ms: number) => number",
    ],
  ].reduce((api, mutation) => mutate(...mutation, api), released);
  assertEquals(findBreaks(released, current), []);
});
