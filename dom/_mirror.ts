import type { Player } from "@lissom/timeline/internal";
import { flush } from "./_batch.ts";

/** Shows each control call on the page. */
export class Mirror {
  constructor(player: Player, _settings: object) {
    let starting = false;
    player.on("prepare", () => starting = true);
    player.on("change", () => {
      if (!starting) flush();
      starting = false;
    });
  }

  wake(): void {}
}

export function mirrorOf(_player: object): Mirror | undefined {
  return undefined;
}
