import { spawnSync } from "node:child_process";
import { bundle } from "../scripts/bundle.ts";

/** Runs a program in a Node process of its own, and gives the JSON that it prints. */
export async function inNode(source, flags = []) {
  const { status, stdout, stderr } = spawnSync(
    "node",
    [...flags, "--input-type=module"],
    { input: await bundle(source), encoding: "utf8" },
  );
  if (status !== 0) throw new Error(stderr.slice(-2000));
  return JSON.parse(stdout);
}
