/** VitePress's settings. `../generate.ts` writes the pages that it renders. */
import { readFileSync } from "node:fs";
import { defineConfig } from "vitepress";
import { slugOf } from "../content/page.ts";
import { CODE_THEME } from "./code_theme.ts";

const { base, sidebar } = JSON.parse(
  readFileSync(new URL("../.stage/settings.json", import.meta.url), "utf8"),
);

export default defineConfig({
  title: "Lissom",
  lang: "en-GB",
  base,
  srcDir: ".stage/pages",
  outDir: ".stage/out",
  cacheDir: ".stage/cache",
  // `npm run check:site` follows every link, with its anchor.
  ignoreDeadLinks: true,
  metaChunk: true,
  head: [["link", { rel: "icon", href: `${base}icon.svg` }]],
  markdown: {
    theme: CODE_THEME,
    anchor: { slugify: slugOf },
    config(markdown): void {
      const { rules } = markdown.renderer;
      // To Vue, two braces would begin an expression.
      for (const name of ["text", "code_inline"]) {
        const render = rules[name]!;
        rules[name] = (...given) =>
          render(...given).replaceAll("{{", "{<!---->{");
      }
      // Without a target, the router would take the playground for its own.
      const renderLink = rules.link_open!;
      rules.link_open = (tokens, index, ...rest) => {
        const link = tokens[index]!;
        if (link.attrGet("href")?.startsWith("playground/")) {
          link.attrSet("target", "_self");
        }
        return renderLink(tokens, index, ...rest);
      };
    },
  },
  themeConfig: {
    logo: { src: "/icon.svg", alt: "" },
    nav: [
      { text: "Start", link: "/start-page", activeMatch: "^/start-" },
      {
        text: "Guides",
        link: "/dom",
        activeMatch: "^/(?!$|start-|recipes|reference)",
      },
      { text: "Recipes", link: "/recipes", activeMatch: "^/recipes" },
      { text: "Reference", link: "/reference/", activeMatch: "^/reference" },
      { text: "Playground", link: "/playground/", target: "_self" },
    ],
    sidebar,
    search: { provider: "local", options: { detailedView: true } },
    footer: {
      message:
        `MIT licence. The manual as text: <a href="${base}llms.txt">llms.txt</a>, <a href="${base}llms-full.txt">llms-full.txt</a>.`,
    },
    notFound: {
      title: "No such page",
      quote: "It may have moved. Search for it, or begin at the start.",
      linkText: "Go to the start",
      linkLabel: "Go to the start",
    },
  },
});
