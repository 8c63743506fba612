import type { Values } from "./_channel.ts";
import type { Styled } from "./_inline.ts";
import { StyleChannel } from "./_style_channel.ts";
import { neutralOf, readParts } from "./_transform_parts.ts";
import { printAmount } from "./_units.ts";

const ANGLES = ["rotate", "rotateY", "rotateX", "skewX", "skewY"];

/** `transform`, composed from parts that separate tweens can drive. */
export class TransformChannel extends StyleChannel {
  override fallback(key: string): unknown {
    return neutralOf(key);
  }

  /** A part that has a value is printed even at rest, so keyframes stay alike. */
  override print(values: Values): string {
    const { head = "", x, y, z, scaleX, scaleY, tail = "" } = values;
    let text = "";
    if ((x ?? y ?? z) !== undefined) {
      text = `${printAmount(x ?? 0, "px")}, ${printAmount(y ?? 0, "px")}`;
      text = z === undefined
        ? `translate(${text})`
        : `translate3d(${text}, ${printAmount(z, "px")})`;
    }
    for (const key of ANGLES) {
      if (values[key] === undefined) continue;
      text += `${text && " "}${key}(${printAmount(values[key], "deg")})`;
    }
    if ((scaleX ?? scaleY) !== undefined) {
      text += `${text && " "}scale(${printAmount(scaleX ?? 1, "")}, ${
        printAmount(scaleY ?? 1, "")
      })`;
    }
    return head + text + tail;
  }

  protected override load(element: Styled): Values {
    return readParts(element);
  }

  protected override write({ style }: Styled, text: string): void {
    style.transform = text;
  }
}
