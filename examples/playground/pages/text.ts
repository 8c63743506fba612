/** Splitting, typing and scrambling, each with a playhead to drag. */
import {
  type Playback,
  scrambleText,
  splitText,
  type SplitUnit,
  stagger,
  tween,
  typeText,
} from "@lissom/dom";
import { createChoice } from "../ui/choice.ts";
import { createCode } from "../ui/code.ts";
import { find, html } from "../ui/elements.ts";
import { createSlider } from "../ui/slider.ts";

const SAMPLES = {
  Latin: ["Fine type ", html("em", {}, "keeps its fit"), ", AVATAR to office."],
  Arabic: ["الحروف تبقى ", html("em", {}, "متصلة"), " وهي تتحرك على الصفحة"],
  Mixed: ["Hello, ", html("em", {}, "שלום עולם"), ", नमस्ते, 你好世界 👩‍👩‍👧"],
};
const MOVES = {
  rise: { mask: true, from: { y: "100%" } },
  fade: { mask: false, from: { opacity: 0, x: 24 } },
  tumble: { mask: false, from: { opacity: 0, y: -40, rotate: -25 } },
};
const STEPS = { lines: 120, words: 60, chars: 20 };

/** Adds a slider that shows a playback's progress and drags it. */
function addPlayhead(id: string, playbackOf: () => Playback | undefined) {
  const slider = createSlider(
    { label: "Progress", min: 0, max: 100, step: 1, unit: "%" },
    (value) => playbackOf()?.pause().seek(`${value}%`),
  );
  find(`#${id}`).append(slider.element);
  return (_: unknown, { progress }: Playback): void =>
    slider.show(progress * 100);
}

const sample = find("#sample");
const showCode = createCode("code", "Lissom");
let by: SplitUnit = "words";
let move = MOVES.rise as typeof MOVES[keyof typeof MOVES];
let entrance: Playback | undefined;
const onUpdate = addPlayhead("progress", () => entrance);

/** A new split of an element replaces the one before. */
function split(): void {
  const { mask, from } = move;
  const timing = { duration: 700, ease: "quartOut", delay: stagger(STEPS[by]) };
  splitText(sample, {
    by,
    mask,
    animate: (pieces) =>
      entrance = tween(pieces[by], {}, { from, ...timing, onUpdate }),
  });
  const start = Object.entries(from)
    .map(([name, value]) => `${name}: ${JSON.stringify(value)}`).join(", ");
  showCode(`splitText("h1", {
  by: "${by}",${mask ? "\n  mask: true," : ""}
  animate: ({ ${by} }) => tween(${by}, {}, {
    from: { ${start} },
    duration: 700,
    ease: "quartOut",
    delay: stagger(${STEPS[by]}),
  }),
});`);
}

createChoice("unit", ["words", "lines", "chars"], (unit) => {
  by = unit;
  split();
});
createChoice("move", ["rise", "fade", "tumble"], (name) => {
  move = MOVES[name];
  split();
});
createChoice("script", ["Latin", "Arabic", "Mixed"], (name) => {
  sample.replaceChildren(...SAMPLES[name]);
  split();
});
find("#replay").addEventListener("click", () => entrance?.restart());

const width = createSlider(
  { label: "Width", min: 40, max: 100, step: 1, unit: "%" },
  (value) => sample.style.width = `${value}%`,
);
width.show(100);
find("#width").append(width.element);
sample.append(...SAMPLES.Latin);
split();

const typing: Playback = typeText("#typed", {
  caret: true,
  onUpdate: addPlayhead("typing", () => typing),
});
find("#type").addEventListener("click", () => typing.restart());

const scrambling: Playback = scrambleText("#scrambled", {
  duration: "2s",
  onUpdate: addPlayhead("scrambling", () => scrambling),
});
find("#scramble").addEventListener("click", () => scrambling.restart());
