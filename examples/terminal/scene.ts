/** What moves, and when. It knows nothing of terminals. */
import {
  type Scheduler,
  spring,
  stagger,
  type Timeline,
  timeline,
} from "@lissom/lissom";

/** The spring at one moment. Its value and goal are near 0 to 1. */
export interface Sample {
  time: number;
  value: number;
  velocity: number;
  goal: number;
}

export interface Scene {
  letters: { glyph: string; y: number; color: string }[];
  rule: { width: number };
  caption: { text: string; shown: number };
  chart: { width: number; note: string; samples: Sample[] };
}

/** How long the chart follows the spring, in ms. */
export const CHART_TIME = 3000;

const PALETTE = [
  "#ff6b8b",
  "#ff9f5a",
  "#f2cf4a",
  "#4fd6a0",
  "#4cb8ff",
  "#a78bfa",
];

export function createScene(
  scheduler: Scheduler,
): { scene: Scene; show: Timeline } {
  const scene: Scene = {
    letters: [..."LISSOM"].map((glyph) => ({ glyph, y: -9, color: "#667" })),
    rule: { width: 0 },
    caption: { text: "an animation is a pure function of time", shown: 0 },
    chart: { width: 0, note: "", samples: [] },
  };
  const { letters, rule, caption, chart } = scene;

  // The spring stands outside the timeline, as one that answers a user would.
  const ball = spring({
    from: 0,
    to: 0,
    stiffness: 45,
    damping: 5,
    autoplay: false,
    scheduler,
  });
  let goal = 0;
  const send = (to: number, note: string) => (): void => {
    chart.note = note;
    ball.retarget(goal = to).play();
  };
  const record = (time: number): void => {
    const { value, velocity } = ball;
    chart.samples.push({ time, value, velocity, goal });
  };

  const show = timeline({ scheduler, defaults: { ease: "cubicInOut" } })
    .to(letters, { y: 0 }, {
      duration: 800,
      delay: stagger(90),
      ease: "bounceOut",
    })
    .to(letters, { color: (index) => PALETTE[index]! }, {
      duration: 500,
      delay: stagger(90, { from: "center" }),
      space: "oklab",
    }, "<+40%")
    .to(rule, { width: 1 }, { duration: 700 }, "<")
    .to(caption, { shown: caption.text.length }, {
      duration: 700,
      ease: "linear",
      round: true,
    }, ">-300")
    .to(chart, { width: 1 }, { duration: 500 }, "<+200")
    .label("launch", "+=100")
    .add({
      to: CHART_TIME,
      duration: CHART_TIME,
      ease: "linear",
      onUpdate: record,
    }, "launch")
    .call(send(1, "a spring sets off"), "launch+=150")
    .call(
      send(0.2, "interrupted in flight: it keeps its velocity"),
      "launch+=400",
    )
    .call(send(0.7, "and once more"), "launch+=1.3s")
    .to(
      letters,
      { y: [0, -2, 0] },
      { duration: 400, delay: stagger(60) },
      "-=500",
    );
  show.on("complete", () => ball.finish());
  show.on("cancel", () => ball.cancel());
  return { scene, show };
}
