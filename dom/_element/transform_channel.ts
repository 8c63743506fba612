import type { Values } from "./channel.ts";
import type { Styled } from "../_css/inline.ts";
import { StyleChannel } from "./style_channel.ts";
import { neutralOf, readParts } from "../_css/transform_parts.ts";
import { printAmount } from "../_css/units.ts";

/** Adds a function of an angle. A loop over the names would look each one up. */
function turn(text: string, name: string, angle: unknown): string {
  return angle === undefined
    ? text
    : `${text}${text && " "}${name}(${printAmount(angle, "deg")})`;
}

/** `transform`, composed from parts that separate tweens can drive. */
export class TransformChannel extends StyleChannel {
  override fallback(key: string): unknown {
    return neutralOf(key);
  }

  /** No part takes a keyword. */
  override probe(): void {}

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
    text = turn(text, "rotate", values.rotate);
    text = turn(text, "rotateY", values.rotateY);
    text = turn(text, "rotateX", values.rotateX);
    text = turn(text, "skewX", values.skewX);
    text = turn(text, "skewY", values.skewY);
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

  protected override write(_: Styled, text: string): void {
    this.style!.transform = text;
  }
}
