import {
  type Application,
  type FederatedPointerEvent,
  Sprite,
  Texture,
  type Ticker,
} from "pixi.js";
import { toHexNumber } from "@lissom/color";
import { createManualScheduler } from "@lissom/scheduler";
import { createScope } from "@lissom/timeline";

export interface Chaser {
  sprite: Sprite;
  remove(): void;
}

/** Adds a square that springs to wherever the stage is pressed, and flashes. */
export function addChaser({ stage, screen, ticker }: Application): Chaser {
  const sprite = stage.addChild(
    new Sprite({ texture: Texture.WHITE, width: 20, height: 20, anchor: 0.5 }),
  );

  // Pixi's ticker is the only clock, so its speed and its stops apply. It calls
  // this before it renders.
  const scheduler = createManualScheduler();
  const tick = ({ deltaMS }: Ticker): void => void scheduler.tick(deltaMS);
  ticker.add(tick);

  const scope = createScope({ scheduler });
  const flash = scope.animate({
    from: "red",
    to: "white",
    duration: 400,
    autoplay: false,
    // Pixi reads a tint as a number, so the colour is animated beside it.
    onUpdate: (color) => sprite.tint = toHexNumber(color),
  });
  const chase = ({ global: { x, y } }: FederatedPointerEvent): void => {
    // A press in flight takes over the position and the velocity.
    scope.tween(sprite, { x, y }, { spring: { stiffness: 100, damping: 20 } });
    flash.restart();
  };
  stage.eventMode = "static";
  stage.hitArea = screen;
  stage.on("pointerdown", chase);

  return {
    sprite,
    remove(): void {
      stage.off("pointerdown", chase);
      ticker.remove(tick);
      // Before the sprite goes: a destroyed one cannot be written to.
      scope.cancel();
      sprite.destroy();
    },
  };
}
