/** Finds and starts the Chromium that tests and benchmarks drive. */
import { type Browser, chromium } from "playwright-core";
import { findProgram } from "./programs.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

/** The path in `CHROMIUM_PATH`, else the first Chromium on `PATH`. */
export function findChromium(): string | undefined {
  return findProgram(NAMES, "CHROMIUM_PATH");
}

export function launchChromium(args: string[] = []): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) {
    throw new Error("Cannot find Chromium: put it on PATH or in CHROMIUM_PATH");
  }
  return chromium.launch({
    executablePath,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      ...args,
    ],
  });
}
