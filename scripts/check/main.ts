/** `npm run check:package`: the packages, as their users will meet them. */
import { existsSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import process from "node:process";
import { parseArgs } from "node:util";
import { select } from "../select.ts";
import { root } from "../workspace.ts";
import { checkApi, updateApi } from "./api.ts";
import { checkApps } from "./apps.ts";
import { checkTypes, findBun, runPage, runScripts } from "./consumers.ts";
import { checkFrameworks } from "./frameworks.ts";
import { createRepository, install, pack } from "./install.ts";
import { checkDocs, checkPublish } from "./jsr.ts";
import { checkReleased, recordReleased } from "./released/mod.ts";
import { deno, run, tool } from "./run.ts";
import { checkSnippets } from "./snippets.ts";

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    package: { type: "string" },
    update: { type: "boolean" },
    record: { type: "boolean" },
    help: { type: "boolean", short: "h" },
  },
});

/** Makes a path when a step first asks for it. A failure is kept too. */
function lazy(make: () => string | Promise<string>): () => Promise<string> {
  let made: Promise<string> | undefined;
  return () => made ??= Promise.resolve().then(make);
}

const built = lazy(() => {
  if (!flags.package) run(deno, ["run", "-A", "scripts/npm/build.ts"]);
  const folder = resolve(flags.package ?? join(root, "dist"));
  if (existsSync(join(folder, "esm"))) return folder;
  throw new Error(`Cannot check ${folder}: no package is built there`);
});
const tarball = lazy(async () => pack(await built(), scratch));
const project = lazy(async () =>
  install(await tarball(), join(scratch, "app"))
);

/** Each throws if it fails, and may return a note. */
const steps: Record<string, () => string | void | Promise<string | void>> = {
  jsr: checkPublish,
  docs: checkDocs,
  snippets: checkSnippets,
  api: async () =>
    flags.update ? updateApi(await built()) : checkApi(await built(), scratch),
  released: async () =>
    (flags.record ? recordReleased : checkReleased)(await built()),
  publint: async () => void run(tool("publint"), [await tarball(), "--strict"]),
  attw: async () =>
    void run(tool("attw"), [await tarball(), "--no-definitely-typed"]),
  size: async () =>
    void run(deno, [
      "run",
      "-A",
      "scripts/size.ts",
      "--from",
      await project(),
    ]),
  types: async () => checkTypes(await project()),
  node: async () => runScripts(await project(), "node"),
  deno: async () => runScripts(await project(), deno, ["run", "--allow-read"]),
  bun: async () => runScripts(await project(), findBun()),
  frameworks: async () =>
    checkFrameworks(install(await tarball(), join(scratch, "frameworks"))),
  apps: async () => checkApps(install(await tarball(), join(scratch, "apps"))),
  async vite(): Promise<void> {
    const web = join(await project(), "web");
    run(tool("vite"), ["build"], web);
    await runPage(join(web, "dist"), "index.html");
  },
  "script-tag": async () => runPage(await project(), "web/script_tag.html"),
  git: () =>
    runScripts(
      install(createRepository(scratch), join(scratch, "git")),
      "node",
    ),
};

if (flags.help) {
  console.log(`npm run check:package -- [steps] [options]

  steps          ${Object.keys(steps).join(", ")}
  --package dir  check the package built there, such as npm/, not a new dist/
  --update       have the api step write its snapshot
  --record       have the released step make this API the released one`);
  process.exit();
}

const names = select("step", Object.keys(steps), positionals);
const scratch = Deno.makeTempDirSync({ prefix: "lissom-check-" });
const reported = new Set<unknown>();
for (const name of names) {
  try {
    const note = await steps[name]!();
    console.log(`ok   ${name}${note ? ` (${note})` : ""}`);
  } catch (error) {
    const message = reported.has(error) ? "as above" : (error as Error).message;
    console.log(`FAIL ${name}\n${message.trim().replace(/^/gm, "     ")}`);
    reported.add(error);
    process.exitCode = 1;
  }
}
rmSync(scratch, { recursive: true });
