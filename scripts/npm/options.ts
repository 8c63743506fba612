/** The compiler options that both npm builds use, as dnt spells them. */
export const COMPILER_OPTIONS = {
  target: "ES2022" as const,
  lib: ["ESNext" as const, "DOM" as const, "DOM.Iterable" as const],
  noUncheckedIndexedAccess: true,
  useUnknownInCatchVariables: true,
  skipLibCheck: true,
};
