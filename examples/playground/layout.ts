/** The HTML around each page. */
import { HOME, type Page, TOPICS } from "./contents.ts";

const numberOf = (page: Page): string =>
  `${TOPICS.indexOf(page) + 1}`.padStart(2, "0");

function navigation(current: Page): string {
  return TOPICS.map((page) =>
    `<a href="${page.name}.html"${
      page === current ? ' aria-current="page"' : ""
    }><span aria-hidden="true">${numberOf(page)}</span>${page.label}</a>`
  ).join("\n");
}

function cards(pages: readonly Page[]): string {
  return pages.map((page) =>
    `<a href="${page.name}.html">
      <span class="eyebrow">${numberOf(page)} · ${page.label}</span>
      <strong>${page.heading}</strong>
      <span>${page.summary}</span>
    </a>`
  ).join("\n");
}

export function layOut(page: Page, content: string): string {
  const isHome = page === HOME;
  const next = TOPICS[(TOPICS.indexOf(page) + 1) % TOPICS.length]!;
  return `<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta http-equiv="Content-Security-Policy" content="default-src 'self'">
  <meta name="description" content="${page.summary}">
  <title>${page.label} · Lissom</title>
  <link rel="icon" href="icon.svg">
  <link rel="stylesheet" href="site.css">
  <link rel="stylesheet" href="${page.name}.css">
  <script src="appearance.js"></script>
  <script type="module" src="${page.name}.js"></script>
</head>
<body>
  <a class="skip" href="#main">Skip to the page</a>
  <header class="masthead">
    <a class="brand" href="../index.html"><img src="icon.svg" alt="">Lissom</a>
    <nav aria-label="Pages">${navigation(page)}</nav>
    <nav aria-label="Site" class="site">
      <a href="index.html">Playground</a>
      <a href="../start-page.html">Manual</a>
      <a href="../recipes.html">Recipes</a>
      <a href="../reference/index.html">Reference</a>
    </nav>
  </header>
  <main id="main">
    <header class="intro">
      <p class="eyebrow">${
    isHome ? "" : `${numberOf(page)} · `
  }${page.label}</p>
      <h1>${page.heading}</h1>
      <p class="lede">${page.summary}</p>
      ${
    page.guide
      ? `<p class="guide"><a href="../${page.guide}.html">Read the guide</a></p>`
      : ""
  }
      <p class="calm">You asked for reduced motion, so nothing here plays by itself.</p>
    </header>
    ${content}
    <nav class="onward" aria-label="${isHome ? "Contents" : "Next page"}">
      ${cards(isHome ? TOPICS : [next])}
    </nav>
  </main>
</body>
</html>
`;
}
