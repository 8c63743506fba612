/** VitePress's own theme in the playground's colours, with live examples. */
import Theme from "vitepress/theme-without-fonts";
import LiveExample from "./LiveExample.vue";
import RecipeCard from "./RecipeCard.vue";
import "../../../examples/playground/style/tokens.css";
import "./manual.css";
import "./recipes.css";
import "./front.css";

export default {
  extends: Theme,
  enhanceApp({ app }) {
    app.component("LiveExample", LiveExample);
    app.component("RecipeCard", RecipeCard);
  },
};
