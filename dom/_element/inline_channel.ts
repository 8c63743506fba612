import { Channel, type User } from "./channel.ts";
import {
  normalize,
  restoreInline,
  type Styled,
  styleOf,
} from "../_css/inline.ts";
import { isContested, noteWrite } from "../_css/page_motion.ts";

/** What is written to the inline style. */
export abstract class InlineChannel extends Channel {
  protected readonly style = this.element && styleOf(this.element);
  /** Whether the page has a transition or an animation that would show instead. */
  protected contested = false;

  override handTo(user: User): void {
    super.handTo(user);
    if (this.contested) noteWrite(this.element!, this.name, true);
  }

  protected override survey(element: Styled): void {
    this.contested = isContested(element, this.name);
  }

  protected write(element: Styled, text: string): void {
    this.style!.setProperty(this.name, text);
    if (this.contested) noteWrite(element, this.name, true);
  }

  protected override holds(_: Styled, text: string): boolean {
    const inline = this.style!.getPropertyValue(this.name);
    if (!inline || inline === text) return !!inline;
    const plain = normalize(this.name, text);
    // WebKit spells a value in two ways, by how it was set.
    return inline === plain ||
      !!plain && normalize(this.name, inline) === plain;
  }

  protected markup(element: Styled): string | null {
    return element.getAttribute("style");
  }

  protected putBack(element: Styled, markup: string | null): void {
    restoreInline(element, this.name, markup);
    if (!this.contested) return;
    noteWrite(element, this.name, !!this.style!.getPropertyValue(this.name));
  }
}
