/**
 * The components of a page in three style sheets. Each has its markup, shut, and
 * the classes by which the sheet itself opens it. That is what a tween must match.
 */
export interface Component {
  /** The element with the id `it` moves. Content is added to the id `content`. */
  html: string;
  /** Classes to take off `it`, and to put on. */
  opens: [off: string, on: string];
  /** The props that open it, and those that shut it. */
  to: object;
  back: object;
  /** Where a tween starts it, if it is not displayed while shut. */
  from?: object;
}

const TEXT = '<div id="content"><p>One</p><p>Two</p></div>';
const SLIDES = (classes: string) =>
  `<div id="content" class="${classes}">A</div>` +
  `<div class="${classes}">B</div>`.repeat(2);

function tailwind(version: 3 | 4): Record<string, Component> {
  // The third has one transform made of variables, and the fourth a property each.
  const shift = (x: string, y: string) =>
    version === 3 ? { x, y } : { translate: `${x} ${y}` };
  return {
    modal: {
      html:
        `<div id="it" class="fixed left-1/2 top-1/2 -translate-x-1/2 -translate-y-1/2
        w-1/2 p-6 scale-0 opacity-0 transition duration-300">${TEXT}</div>`,
      opens: ["scale-0 opacity-0", "scale-100"],
      to: { scale: 1, opacity: 1 },
      back: { scale: 0, opacity: 0 },
    },
    drawer: {
      html: `<nav id="it" class="fixed inset-y-0 left-0 w-1/3 -translate-x-full
        transition-transform">${TEXT}</nav>`,
      opens: ["-translate-x-full", ""],
      to: shift("0", "0"),
      back: shift("-100%", "0"),
    },
    accordion: {
      html:
        `<div id="it" class="h-0 overflow-hidden px-4 transition-all">${TEXT}</div>`,
      opens: ["h-0", "py-4"],
      to: { height: "auto", paddingBlock: 16 },
      back: { height: 0, paddingBlock: 0 },
    },
    toast: {
      html:
        `<div id="it" class="fixed bottom-4 left-1/2 -translate-x-1/2 translate-y-full
        opacity-0 transition-all">${TEXT}</div>`,
      opens: ["translate-y-full opacity-0", ""],
      to: { ...shift("-50%", "0"), opacity: 1 },
      back: { ...shift("-50%", "100%"), opacity: 0 },
    },
    dropdown: {
      html:
        `<div class="relative"><ul id="it" class="absolute right-0 hidden w-56
        origin-top-right scale-95 opacity-0 transition">${TEXT}</ul></div>`,
      opens: ["hidden scale-95 opacity-0", ""],
      from: { display: "block" },
      to: { display: "block", scale: 1, opacity: 1 },
      back: { scale: 0.95, opacity: 0 },
    },
    carousel: {
      html:
        `<div class="overflow-hidden"><div id="it" class="flex transition-transform">
        ${SLIDES("w-full shrink-0")}</div></div>`,
      opens: ["", "-translate-x-full"],
      to: { xPercent: -100 },
      back: { xPercent: 0 },
    },
    header: {
      html:
        `<header id="it" class="sticky top-0 py-8 transition-all">${TEXT}</header>
        <main class="h-screen"></main>`,
      opens: ["py-8", "py-2"],
      to: { paddingTop: "0.5rem", paddingBottom: "0.5rem" },
      back: { paddingTop: "2rem", paddingBottom: "2rem" },
    },
  };
}

const bootstrap: Record<string, Component> = {
  modal: {
    html: `<style>.modal.fade .modal-dialog.show { transform: none }</style>
      <div class="modal fade" style="display: block; opacity: 1">
      <div id="it" class="modal-dialog modal-dialog-centered">
      <div class="modal-content">${TEXT}</div></div></div>`,
    opens: ["", "show"],
    to: { y: 0 },
    back: { y: -50 },
  },
  drawer: {
    html: `<div id="it" class="offcanvas offcanvas-end">${TEXT}</div>`,
    opens: ["", "show"],
    to: { x: 0, visibility: "visible" },
    back: { x: "100%" },
  },
  accordion: {
    html:
      `<div class="accordion"><div id="it" class="accordion-collapse collapsing">
      <div class="accordion-body">${TEXT}</div></div></div>`,
    opens: ["collapsing", "collapse show"],
    to: { height: "auto" },
    back: { height: 0 },
  },
  toast: {
    html: `<div id="it" class="toast fade">${TEXT}</div>`,
    opens: ["", "show"],
    from: { display: "block", y: 30 },
    to: { display: "block", opacity: 1, y: 0 },
    back: { opacity: 0, y: 30 },
  },
  dropdown: {
    html:
      `<div class="dropdown"><div id="it" class="dropdown-menu">${TEXT}</div></div>`,
    opens: ["", "show"],
    from: { display: "block", scaleY: 0.5, opacity: 0 },
    to: { display: "block", scaleY: 1, opacity: 1 },
    back: { scaleY: 0.5, opacity: 0 },
  },
  carousel: {
    html: `<div class="carousel"><div class="carousel-inner">
      <div id="it" class="carousel-item active">${TEXT}</div></div></div>`,
    opens: ["", "carousel-item-start"],
    to: { x: "-100%" },
    back: { x: 0 },
  },
  header: {
    html: `<style>.navbar.slim { padding-block: 0 }</style>
      <nav id="it" class="navbar sticky-top">${TEXT}</nav><main class="vh-100"></main>`,
    opens: ["", "slim"],
    to: { paddingBlock: 0 },
    back: { paddingBlock: "0.5rem" },
  },
};

export const SHEETS = {
  "Tailwind 3": tailwind(3),
  "Tailwind 4": tailwind(4),
  Bootstrap: bootstrap,
};

/** A card that the sheet changes on hover, and that a class changes. */
export const CARDS = {
  "Tailwind 3": "h-20 w-20 transition hover:scale-150 hover:opacity-50",
  "Tailwind 4": "h-20 w-20 transition hover:scale-150 hover:opacity-50",
  Bootstrap: "btn btn-primary",
};
