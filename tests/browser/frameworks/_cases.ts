import { followCases } from "./_follow_cases.ts";
import { layoutCases } from "./_layout_cases.ts";
import { scopeCases } from "./_scope_cases.ts";

export const cases = { ...scopeCases, ...followCases, ...layoutCases };
