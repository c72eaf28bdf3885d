import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const packages = fileURLToPath(new URL("../packages", import.meta.url));
// Packages are tested against each other's sources; the apps, like users, get the built files.
const testsSources = process.cwd().startsWith(packages);

export default defineConfig({
  resolve: {
    alias: testsSources
      ? [{ find: /^@ulpwise\/(?!tooling)([^/]+)(\/.+)?$/, replacement: `${packages}/$1/src$2/index.ts` }]
      : [],
  },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: [fileURLToPath(new URL("./vitest.setup.ts", import.meta.url))],
    globalSetup: [fileURLToPath(new URL("./build/if-unbuilt.ts", import.meta.url))],
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    // A guard against hangs, far above what any test needs on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
