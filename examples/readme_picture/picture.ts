/** The README's picture: a timeline, exported to CSS inside an SVG. */
import { toCss } from "@lissom/dom";
import { drawPicture } from "./artwork.ts";
import { createScene } from "./scene.ts";

export const PICTURE_FILE: URL = new URL(
  "../../docs/images/lissom.svg",
  import.meta.url,
);

export function makePicture(): string {
  const { scene, bars } = createScene();
  return drawPicture(toCss(scene, { name: "lissom" }), bars);
}
