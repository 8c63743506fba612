/** A part of a tween: what it does to one target, with one timing. */
import type { Time } from "@lissom/scheduler";
import { checkObject, invalid } from "@lissom/scheduler/internal";
import type { SpringOptions } from "@lissom/spring";
import { Clip } from "../_clip/clip.ts";
import { type Content, NOTHING } from "../_clip/content.ts";
import type { Timing } from "../_time/timing.ts";
import { createChain, evaluate, type Subject } from "../_track/props.ts";
import type { Target } from "../_value/shape.ts";
import { physicsOf, timingFor } from "./physics.ts";

/** A lone tween, or a child of a group. */
export type Part = Clip & { subject: Subject };

export class PartClip extends Clip {
  declare subject: Subject;

  constructor(timing: Timing, content: Content, subject: Subject) {
    super(timing, content, subject.known);
    this.subject = subject;
  }
}

/** Evaluates a subject's settings and props, into tracks that are not yet bound. */
export function readPart(subject: Subject, props: Target): [Timing, Content] {
  const { target, options, values } = subject;
  const from = options.from as Target | undefined;
  if (typeof target === "string") {
    const requirement = "an object (lissom/dom takes selectors)";
    invalid("animate", "target", requirement, target, TypeError);
  }
  checkObject("animate", "target", target);
  if (Object.isFrozen(target)) invalid("animate", "target", "writable", target);
  if (from !== undefined) checkObject("animate", "from", from);
  const duration = evaluate<Time>(options.duration, subject);
  const delay = evaluate<Time>(options.delay, subject);
  const physics: SpringOptions | undefined = physicsOf(options, duration);
  const timing = timingFor(values, options, delay, duration, physics);
  subject.pace = timing.pace;
  const ends = evaluate<Target>(props, subject);
  checkObject("animate", "props", ends);
  const chain = createChain(subject, ends, from, physics?.velocity);
  subject.tails = undefined;
  if (subject.dynamic) subject.props = props;
  return [timing, chain ?? NOTHING];
}
