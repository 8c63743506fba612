/** Following a path, and morphing one. */
import { createCode } from "../ui/code.ts";
import { startFollowing } from "./paths_follow.ts";
import { startMorphing } from "./paths_morph.ts";

startFollowing();
startMorphing();

createCode("follow-code", "Following")(
  `tween(dart, alongPath(data, { rotate: true }), {
  duration: "4s",
  repeat: Infinity,
});`,
);
createCode("morph-code", "Morphing")(`tween("#shape", { d: heart }, {
  mix: morphPath,
  ease: "expoOut",
});`);
