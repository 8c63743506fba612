/**
 * Headline reveal
 *
 * Each line rises from behind a mask. If the window or the font changes, the
 * lines are made again, and the animation carries on from where it was.
 */
import { type Playback, splitText, stagger, tween } from "lissom/dom";

export let reveal: Playback | undefined;

splitText("h1", {
  by: "lines",
  mask: true,
  animate({ lines }) {
    reveal = tween(lines, {}, {
      from: { y: "100%" },
      duration: 900,
      ease: "quartOut",
      delay: stagger(110),
    });
    return reveal;
  },
});

document.querySelector("button")!.onclick = () => reveal?.restart();
