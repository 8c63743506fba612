/**
 * Horizontal gallery
 *
 * A pinned section turns scrolling into a sideways slide, px for px. The distance
 * is a function, so it is measured again when the window or the content changes.
 */
import { linkScroll, tween } from "lissom/dom";

const gallery = document.querySelector(".gallery")!;
const track = document.querySelector(".track")!;
const distance = () => Math.max(track.scrollWidth - gallery.clientWidth, 0);

linkScroll(tween(track, { x: () => -distance() }), {
  target: gallery,
  pin: true,
  end: () => `+=${distance()}`,
});
