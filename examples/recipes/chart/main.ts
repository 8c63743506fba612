/**
 * Chart
 *
 * The data is animated, and the bars and their labels are drawn from it. Change
 * it half-way, and each bar turns round with the speed that it has.
 */
import { stagger, tween } from "lissom/dom";

const DRINKS = [
  { color: "#ec5a32", cups: [82, 74, 68, 77, 95, 51, 38] },
  { color: "#1f9e8f", cups: [31, 44, 58, 40, 36, 72, 88] },
  { color: "#e9a820", cups: [12, 9, 21, 17, 42, 90, 64] },
];

const columns = [...document.querySelectorAll("li")];
const buttons = [...document.querySelectorAll("button")];
const days = columns.map(() => ({ cups: 0, color: DRINKS[0]!.color }));

function draw(): void {
  days.forEach(({ cups, color }, day) => {
    const shown = Math.max(cups, 0);
    const { style } = columns[day]!.querySelector("i")!;
    style.height = `${shown * 0.55}vh`;
    style.background = color;
    columns[day]!.querySelector("b")!.textContent = shown.toFixed(0);
  });
}

function show(drink: number): void {
  const { cups, color } = DRINKS[drink]!;
  tween(days, { cups: (day) => cups[day]!, color }, {
    spring: { bounce: 0.3, duration: 900 },
    delay: stagger(30),
    onUpdate: draw,
  });
  buttons.forEach((button, index) => {
    button.setAttribute("aria-pressed", `${index === drink}`);
  });
}

buttons.forEach((button, index) => button.onclick = () => show(index));
show(0);
