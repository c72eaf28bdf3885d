import { defineConfig } from "vitest/config";

// Whole builds with each bundler's usual set-up, on the built package. They are too slow for `npm test`.
export default defineConfig({
  test: {
    include: ["bundler-test/*.test.ts"],
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
  },
});
