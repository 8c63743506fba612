/** The spring tuner: a plot, and the same spring as code and as CSS. */
import { toCssLinear } from "@lissom/easing";
import { springEasing } from "@lissom/spring";
import { animate, retime } from "@lissom/timeline";
import { createCode } from "../ui/code.ts";
import { find, spread } from "../ui/elements.ts";
import { createPlot } from "../ui/plot.ts";
import { createStrobe } from "../ui/strobe.ts";
import { createTransport } from "../ui/transport.ts";
import { createSpringControls } from "./spring_controls.ts";

const plot = createPlot(600, 240, 0.02);
const strobe = createStrobe(find("#strobe"));
const showCode = createCode("code", "Lissom");
const showCss = createCode("css", "CSS");
find("#plot").append(plot.element);

const playhead = animate({
  repeat: Infinity,
  repeatDelay: 500,
  onUpdate(progress) {
    plot.show(progress);
    strobe.show(progress);
  },
});

createSpringControls((options) => {
  const ease = springEasing(options);
  const duration = Math.round(ease.duration);
  const overshoot = Math.max(...spread(2000, ease)) - 1;
  plot.draw(ease);
  strobe.draw(ease);
  retime(playhead, { duration });
  playhead.seek(0);
  find("#settles").textContent = `${(duration / 1000).toFixed(2)} s`;
  find("#overshoot").textContent = `${(overshoot * 100).toFixed(1)}%`;

  const settings = Object.entries(options).map((entry) => entry.join(": "));
  showCode(`import { tween } from "lissom/dom";

tween(".box", { x: 240 }, {
  spring: { ${settings.join(", ")} },
});`);
  const curve = toCssLinear(ease, { tolerance: 0.002 });
  showCss(`.box {\n  transition: translate ${duration}ms ${curve};\n}`);
});
createTransport(playhead);
