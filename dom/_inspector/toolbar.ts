/** The inspector's buttons and its clock. */
import type { Playback } from "@lissom/timeline";
import { make, makeButton, setText } from "./element.ts";

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4];

export interface Toolbar {
  element: HTMLElement;
  show(time: number): void;
}

export function togglePlay(playback: Playback): void {
  if (playback.state === "playing") playback.pause();
  else playback.play();
}

export function createToolbar(title: string, driver: () => Playback): Toolbar {
  const slower = (): number | undefined =>
    SPEEDS.filter((speed) => speed < driver().speed).pop();
  const faster = (): number | undefined =>
    SPEEDS.find((speed) => speed > driver().speed);
  const step = (name: string, sign: string, next: typeof slower): HTMLElement =>
    makeButton({ "aria-label": name }, () => {
      driver().speed = next() ?? driver().speed;
    }, sign);

  const play = makeButton({ class: "play" }, () => togglePlay(driver()));
  const restart = makeButton(
    { class: "restart", "aria-label": "Restart" },
    () => void driver().restart(),
  );
  const clock = make("span", { class: "clock", role: "timer" });
  const down = step("Slower", "−", slower);
  const up = step("Faster", "+", faster);
  const speed = make("output", { "aria-label": "Speed" });

  return {
    element: make(
      "div",
      { class: "toolbar" },
      play,
      restart,
      clock,
      make("span", { class: "title" }, title),
      make("div", { class: "speed" }, down, speed, up),
    ),
    show(time) {
      const { state, duration, speed: rate } = driver();
      const whole = duration < Infinity ? (duration / 1000).toFixed(2) : "∞";
      play.ariaLabel = state === "playing" ? "Pause" : "Play";
      setText(clock, `${(time / 1000).toFixed(2)} / ${whole} s`);
      setText(speed, `${+rate.toFixed(2)}×`);
      // A button that was truly disabled would drop the focus.
      down.ariaDisabled = `${!slower()}`;
      up.ariaDisabled = `${!faster()}`;
    },
  };
}
