import { caseTests } from "../drivers/mod.ts";

caseTests("an ancestor matrix", import.meta.resolve("./_matrix_cases.ts"));
