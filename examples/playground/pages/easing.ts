/** The easing gallery. One animation moves the dots of all its curves. */
import { parseEasing, toCssLinear } from "@lissom/easing";
import { animate } from "@lissom/timeline";
import { createChoice } from "../ui/choice.ts";
import { createCode } from "../ui/code.ts";
import { find } from "../ui/elements.ts";
import { watchField } from "../ui/field.ts";
import { createPlot } from "../ui/plot.ts";
import { createStrobe } from "../ui/strobe.ts";
import { createTransport } from "../ui/transport.ts";
import { createGallery } from "./easing_gallery.ts";

const plot = createPlot(300, 190, 0.08);
const strobe = createStrobe(find("#strobe"));
const showCode = createCode("code", "Lissom");
const showCss = createCode("css", "CSS");
find("#plot").append(plot.element);

const gallery = createGallery(find("#gallery"), (name) => setEase(name));
const setEase = watchField(find<HTMLInputElement>("#ease"), (input) => {
  const text = input.trim();
  const ease = parseEasing(text);
  const css = CSS.supports("transition-timing-function", text)
    ? text
    : toCssLinear(ease, { tolerance: 0.003 });
  plot.draw(ease);
  strobe.draw(ease);
  gallery.mark(text);
  showCode(
    `tween(".box", { x: 240 }, {\n  ease: ${JSON.stringify(text)},\n});`,
  );
  showCss(`transition-timing-function: ${css};`);
});

createChoice("direction", ["Out", "In", "InOut"], gallery.turn);
gallery.turn("Out");
setEase("backOut");

createTransport(
  animate({
    duration: 1600,
    repeat: Infinity,
    repeatDelay: 700,
    onUpdate(progress) {
      for (const figure of [gallery, plot, strobe]) figure.show(progress);
    },
  }).seek(0),
);
