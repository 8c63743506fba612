/** Draws the game. It knows nothing of time. */

export interface Game {
  hero: { y: number; squash: number; angle: number };
  coin: { x: number; size: number; taken: boolean };
  score: number;
}

const canvas = document.querySelector("canvas")!;
const pen = canvas.getContext("2d")!;

export function draw({ hero, coin, score }: Game): void {
  pen.reset();
  pen.scale(2, 2);
  pen.fillStyle = getComputedStyle(canvas).color;
  pen.font = "600 20px system-ui, sans-serif";
  pen.fillText(`Coins: ${score}`, 28, 44);
  pen.fillRect(28, 300, 584, 2);

  pen.fillStyle = "#e9a820";
  pen.arc(coin.x, 140, Math.max(coin.size, 0) * 16, 0, 2 * Math.PI);
  pen.fill();

  pen.translate(180, 300 - hero.y - 28 * hero.squash);
  pen.scale(1 / hero.squash, hero.squash);
  pen.rotate(hero.angle);
  pen.fillStyle = "#ec5a32";
  pen.beginPath();
  pen.roundRect(-28, -28, 56, 56, 14);
  pen.fill();
}
