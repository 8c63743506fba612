/** Runs the commands that the checks are made of. */
import { spawnSync } from "node:child_process";
import { basename, join } from "node:path";
import process from "node:process";
import { root } from "../workspace.ts";

export const deno: string = Deno.execPath();

/** The path of a dev dependency's command. */
export function tool(name: string): string {
  return join(root, "node_modules", ".bin", name);
}

/** Returns all that a command prints, or throws it if the command fails. */
export function run(command: string, args: string[], cwd = root): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    encoding: "utf8",
    env: {
      ...process.env,
      NO_COLOR: "1",
      RUST_BACKTRACE: "0",
      // `npm run` passes on this checkout's setting, which users do not have.
      npm_config_ignore_scripts: "",
    },
    maxBuffer: 64 * 1024 * 1024,
    // A script that fails to exit is a fault to report, not to wait for.
    timeout: 300_000,
  });
  const output = (stdout ?? "") + (stderr ?? "");
  if (status === 0) return output;
  throw new Error(
    `${basename(command)} ${args[0]} failed: ${
      error?.message ?? ""
    }\n${output}`,
  );
}
