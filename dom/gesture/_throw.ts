/** The way from a release to rest, on one axis. */
import { createDecay, type Decay, type DecayOptions } from "@lissom/spring";
import { readSpring, solveSpring } from "@lissom/spring/internal";
import type { Range } from "./_space.ts";
import type { DragInertia } from "./types.ts";

export type Snap = DecayOptions["snap"];

export function createThrow(
  from: number,
  velocity: number,
  [min, max]: Range,
  snap: Snap,
  inertia: boolean | DragInertia | undefined,
): Decay {
  const { timeConstant, spring = {} } = Object(inertia) as DragInertia;
  const options = { from, velocity, min, max, snap, timeConstant, spring };
  const decay = createDecay(options);
  if (snap === undefined) return decay;
  // Friction picks the point. It would take seconds to get there, so a spring does.
  const { to } = decay;
  return { ...solveSpring({ ...readSpring(spring), from, to, velocity }), to };
}
