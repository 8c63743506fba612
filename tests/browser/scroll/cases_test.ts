import { caseTests } from "../drivers/mod.ts";

caseTests("scroll links", import.meta.resolve("./_link_cases.ts"), {
  bothPaths: true,
});
caseTests("pins", import.meta.resolve("./_pin_cases.ts"));
caseTests("elements in view", import.meta.resolve("./_view_cases.ts"));
caseTests("scroll-driven CSS", import.meta.resolve("./_css_cases.ts"));
caseTests("smoothing and snapping", import.meta.resolve("./_follow_cases.ts"));
