import { caseTests } from "../drivers/mod.ts";

for (const name of ["move", "size", "presence"]) {
  caseTests(`layout: ${name}`, import.meta.resolve(`./_${name}_cases.ts`), {
    bothPaths: true,
  });
}
