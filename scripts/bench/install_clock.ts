/** Imported ahead of a library, which may keep the clocks that it finds. */
import { installClock } from "./clock.ts";

installClock();
