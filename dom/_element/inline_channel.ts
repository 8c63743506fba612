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
  #contested = false;
  /** Whether its last survey was left out, for a playback that follows. */
  #unsurveyed = false;

  /** Whether the page may have a transition or an animation that would show instead. */
  protected get contested(): boolean {
    return this.#contested || this.#unsurveyed && !this.#isFollowing;
  }

  get #isFollowing(): boolean {
    for (const user of this.users) if (user.following) return true;
    return false;
  }

  override handTo(user: User): void {
    super.handTo(user);
    if (this.contested) noteWrite(this.element!, this.name, true);
  }

  protected override survey(element: Styled): void {
    // A survey in each frame would force a second style pass on each.
    this.#unsurveyed = this.#isFollowing;
    if (!this.#unsurveyed) this.#contested = isContested(element, this.name);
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
