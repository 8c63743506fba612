/** The timeline that the position editor edits, and the code for it. */
import { type ElementTimeline, timeline } from "@lissom/dom";

/** A tween of the element with that id or, with no duration, a label. */
export interface Step {
  name: string;
  duration?: number;
  position: string;
}

/** The timeline, or the first step that the engine refuses and its error. */
export function buildScore(
  steps: readonly Step[],
): { score: ElementTimeline } | { step: Step; error: unknown } {
  // It starts only on request under reduced motion, and should then really play.
  const score = timeline({
    defaults: { ease: "cubicInOut" },
    reducedMotion: "never",
  });
  for (const step of steps) {
    const { name, duration } = step;
    const position = step.position.trim() || undefined;
    try {
      if (duration === undefined) score.label(name, position);
      else score.to(`#${name}`, { x: ["0%", "100%"] }, { duration }, position);
    } catch (error) {
      return { step, error };
    }
  }
  return { score };
}

export function printScore(steps: readonly Step[]): string {
  const calls = steps.map(({ name, duration, position }) => {
    const at = position.trim() && `, ${JSON.stringify(position.trim())}`;
    return duration === undefined
      ? `  .label("${name}"${at})`
      : `  .to("#${name}", move, { duration: ${duration} }${at})`;
  });
  return [
    'const move = { x: "100%" };',
    'timeline({ defaults: { ease: "cubicInOut" } })',
    ...calls,
    "  .play();",
  ].join("\n");
}
