import { caseTests } from "./drivers/mod.ts";

caseTests(
  "elements behave alike on both paths",
  import.meta.resolve("./_dom_suite.ts"),
  { bothPaths: true },
);
