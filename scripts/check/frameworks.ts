/** The entries for frameworks, in a project that has the package installed. */
import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { readEntries } from "../npm/manifest.ts";
import { root } from "../workspace.ts";
import { run } from "./run.ts";

/** Whether "use client" is among the strings that open a module. */
function isForClient(path: string): boolean {
  const text = readFileSync(path, "utf8");
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest);
  for (const node of file.statements) {
    if (!ts.isExpressionStatement(node)) break;
    if (!ts.isStringLiteral(node.expression)) break;
    if (node.expression.text === "use client") return true;
  }
  return false;
}

/** Each framework is an optional peer, and its entry loads once it is there. */
export function checkFrameworks(project: string): string {
  const installed = join(project, "node_modules", "lissom");
  const { peerDependencies, peerDependenciesMeta } = JSON.parse(
    readFileSync(join(installed, "package.json"), "utf8"),
  );
  const entries = readEntries().filter(({ peer }) => peer);
  for (const { npm, module, peer = "" } of entries) {
    const folder = join(project, "node_modules", peer);
    if (!peerDependencies?.[peer] || !peerDependenciesMeta?.[peer]?.optional) {
      throw new Error(`${peer} is not an optional peer dependency`);
    }
    if (existsSync(folder)) throw new Error(`${peer} was installed unasked`);
    symlinkSync(join(root, "node_modules", peer), folder, "junction");
    run("node", ["--input-type=module", "-e", `import "${npm}"`], project);
    run("node", ["--input-type=commonjs", "-e", `require("${npm}")`], project);
    if (peer !== "react") continue;
    for (const format of ["esm", "script"]) {
      if (isForClient(join(installed, format, `${module}.js`))) continue;
      throw new Error(`${format}/${module}.js does not open with "use client"`);
    }
  }
  return `${entries.length} entries`;
}
