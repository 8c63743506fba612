/**
 * Scramble
 *
 * A departure board whose letters settle one by one. A screen reader hears only
 * the final text, and a second press takes over from the first.
 */
import { scrambleText, stagger } from "lissom/dom";

const FLIGHTS = [
  ["08:15 LISBON", "08:40 NAIROBI", "09:05 OSAKA"],
  ["09:30 REYKJAVIK", "09:55 LIMA", "10:20 MUMBAI"],
];

scrambleText("li", { delay: stagger(120) });

let page = 0;
document.querySelector("button")!.onclick = () => {
  const flights = FLIGHTS[++page % FLIGHTS.length]!;
  document.querySelectorAll("li").forEach((row, index) => {
    scrambleText(row, {
      text: flights[index],
      delay: index * 120,
      seed: index,
    });
  });
};
