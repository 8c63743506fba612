/** Starting and stopping what moves by itself. */
import { find } from "./elements.ts";

const calm = matchMedia("(prefers-reduced-motion: reduce)");

export function prefersCalm(): boolean {
  return calm.matches;
}

/** Plays now, unless the user asks for reduced motion, and pauses if they do later. */
export function autoplay(setPlaying: (playing: boolean) => void): void {
  calm.addEventListener("change", () => calm.matches && setPlaying(false));
  setPlaying(!calm.matches);
}

/** Has the page's play button drive a playback or a clock. Returns its setter. */
export function createTransport(
  player: { play(): unknown; pause(): unknown },
): (playing: boolean) => void {
  const button = find("#transport");
  const setPlaying = (playing: boolean): void => {
    button.dataset.playing = `${playing}`;
    button.textContent = playing ? "Pause" : "Play";
    if (playing) player.play();
    else player.pause();
  };
  button.addEventListener(
    "click",
    () => setPlaying(button.dataset.playing !== "true"),
  );
  autoplay(setPlaying);
  return setPlaying;
}
