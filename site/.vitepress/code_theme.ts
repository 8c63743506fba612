/** Colours code with the playground's tokens, which serve light and dark. */

const SCOPES = {
  "--soft": ["comment", "punctuation.definition.comment"],
  "--accent": [
    "keyword.control",
    "keyword.operator.new",
    "keyword.operator.expression",
    "storage",
    "entity.name.tag",
  ],
  "--teal": ["string", "support.constant"],
  "--ochre": ["constant", "keyword.other.unit", "entity.other.attribute-name"],
  "--plum": [
    "entity.name.function",
    "entity.name.type",
    "support.function",
    "support.type.primitive",
  ],
};

export const CODE_THEME = {
  name: "lissom",
  fg: "var(--ink)",
  bg: "var(--card)",
  settings: Object.entries(SCOPES).map(([token, scope]) => ({
    scope,
    settings: { foreground: `var(${token})` },
  })),
};
