/** Only this repository needs these settings: an installed Lissom takes none. */
import type { ViteUserConfig } from "vitest/config";
import { readMembers, root } from "../../scripts/workspace.ts";

const config: ViteUserConfig = {
  root,
  resolve: {
    // Vite does not know Deno's workspaces.
    alias: readMembers()
      .flatMap(({ entries }) => Object.entries(entries))
      .map(([name, path]) => ({
        find: new RegExp(`^${name}$`),
        replacement: path,
      })),
  },
  test: { include: ["examples/testing/*.vitest.ts"], cache: false },
};

export default config;
