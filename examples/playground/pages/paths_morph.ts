/** An outline that morphs into whichever shape is chosen. */
import { buildPath, morphPath } from "@lissom/interpolate";
import { animate } from "@lissom/timeline";
import { createChoice } from "../ui/choice.ts";
import { find, spread, svg } from "../ui/elements.ts";
import { createSlider } from "../ui/slider.ts";
import { prefersCalm } from "../ui/transport.ts";

const star = Array.from({ length: 10 }, (_, i) => {
  const radius = i % 2 ? 52 : 122;
  const angle = i * Math.PI / 5;
  return [radius * Math.sin(angle), 10 - radius * Math.cos(angle)];
});

const SHAPES = {
  Star: `${buildPath((pen) => pen.polygon(star))}`,
  Heart:
    "M0 105C-150 10-115-100-50-98Q-15-96 0-60 15-96 50-98C115-100 150 10 0 105Z",
  Drop: "M0-120C30-70 82-20 82 34A82 82 0 0 1-82 34C-82-20-30-70 0-120Z",
  Bolt: "M30-120-80 20H-10L-30 120 80-25H10Z",
};

export function startMorphing(): void {
  const shape = find("#shape");
  let outline = morphPath(SHAPES.Drop, SHAPES.Star);

  const morph = animate({
    duration: 900,
    ease: "expoOut",
    autoplay: false,
    onUpdate: show,
  });
  const slider = createSlider(
    { label: "Share of the way", min: 0, max: 100, step: 1, unit: "%" },
    (percent) => {
      morph.pause();
      show(percent / 100);
    },
  );
  find("#share").append(slider.element);

  function show(share: number): void {
    shape.setAttribute("d", outline(share));
    slider.show(share * 100);
  }

  function play(): void {
    const ghosts = spread(7, (t) => svg("path", { d: outline(t) }));
    find("#ghosts").replaceChildren(...ghosts);
    if (prefersCalm()) show(1);
    else morph.restart();
  }

  const names = Object.keys(SHAPES) as (keyof typeof SHAPES)[];
  createChoice("shapes", names, (name) => {
    // Going on from the outline on show lets a morph be interrupted.
    outline = morphPath(shape.getAttribute("d")!, SHAPES[name]);
    play();
  });
  show(0);
  play();
}
