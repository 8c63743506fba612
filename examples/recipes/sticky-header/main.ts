/**
 * Sticky header
 *
 * The header tightens once the page has scrolled. Back at the top, the timeline
 * has played to its start and the style sheet is in charge again.
 */
import { timeline } from "lissom/dom";

const tighten = timeline({ defaults: { duration: 250, ease: "cubicInOut" } })
  .to("header", { paddingBlock: "0.75rem", boxShadow: "0 4px 20px #0003" })
  .to("h1", { fontSize: "1.25rem" }, "<");

addEventListener("scroll", () => tighten.playTo(scrollY > 40 ? "100%" : 0));
