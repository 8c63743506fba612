/** The first page: a nested, endless timeline under the inspector. */
import { timeline } from "@lissom/dom";
import { mountInspector } from "@lissom/dom/inspector";
import { stagger } from "@lissom/timeline";
import { find, html, spread } from "../ui/elements.ts";
import { autoplay } from "../ui/transport.ts";

find("#reeds").append(...spread(25, (share) => {
  const reed = html("i", { class: "reed" }, html("i", { class: "seed" }));
  reed.style.setProperty("--share", `${share}`);
  reed.style.setProperty("--height", `${0.7 + 0.28 * Math.sin(share * 8)}`);
  return reed;
}));

const wave = stagger(30);
const gust = timeline()
  .to(".reed", { rotate: 24 }, {
    duration: 500,
    ease: "sineInOut",
    delay: wave,
  })
  .to(".reed", { rotate: 0 }, {
    spring: { bounce: 0.65, duration: 2000 },
    delay: wave,
  }, "<+500");

// It starts only on request under reduced motion, and should then really play.
const scene = timeline({ repeat: Infinity, reducedMotion: "never" })
  .label("rise")
  .to(".reed", { y: ["115%", "0%"] }, {
    duration: 900,
    ease: "expoOut",
    delay: stagger(35, { from: "center" }),
  })
  .to(".seed", { scale: [0, 1] }, {
    spring: { bounce: 0.5 },
    duration: 900,
    delay: wave,
  }, "<+200")
  .label("gust", 1400)
  .add(gust, "gust")
  .label("sink", "-=500")
  .to(".reed", { y: "115%" }, {
    duration: 500,
    ease: "backIn",
    delay: stagger(15),
  }, "sink");

mountInspector(scene, { container: "#inspector", title: "Reeds" });
scene.seek("gust+=500");
autoplay((playing) => playing ? scene.restart() : scene.pause());
