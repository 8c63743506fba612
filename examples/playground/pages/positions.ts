/** The position editor. Each edit builds the timeline anew. */
import { mountInspector } from "@lissom/dom/inspector";
import { createCode } from "../ui/code.ts";
import { find, html } from "../ui/elements.ts";
import { createProblem } from "../ui/field.ts";
import { prefersCalm } from "../ui/transport.ts";
import { buildScore, printScore, type Step } from "./positions_score.ts";

const steps: Step[] = [
  { name: "circle", duration: 800, position: "0" },
  { name: "square", duration: 800, position: "<+25%" },
  { name: "cue", position: ">" },
  { name: "leaf", duration: 600, position: "cue+=200" },
  { name: "ring", duration: 1000, position: "-=400" },
];

const showCode = createCode("code", "Lissom");
const reporters = new Map<Step, (error?: unknown) => void>();
let discard = (): void => {};

function rebuild(): void {
  const result = buildScore(steps);
  for (const [step, report] of reporters) {
    report("step" in result && result.step === step ? result.error : undefined);
  }
  // The last timeline that made sense stays on show.
  if (!("score" in result)) return;
  discard();
  const { score } = result;
  const inspector = mountInspector(score, { container: "#inspector" });
  discard = () => {
    inspector.unmount();
    score.revert();
  };
  if (prefersCalm()) score.seek(0);
  else score.play();
  showCode(printScore(steps));
}

for (const step of steps) {
  const { name, duration, position } = step;
  const id = `at-${name}`;
  const input = html("input", {
    id,
    type: "text",
    value: position,
    placeholder: ">",
  });
  const label = html(
    "label",
    { for: id },
    duration ? `#${name} ` : `${name} `,
    html("small", {}, duration ? `${duration} ms` : "label"),
  );
  find("#steps").append(html("div", { class: "field step" }, label, input));
  if (duration) find("#runners").append(html("div", { id: name }, html("i")));
  reporters.set(step, createProblem(input));
  input.addEventListener("input", () => {
    step.position = input.value;
    rebuild();
  });
}
rebuild();
