import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.{ts,tsx}"],
    // Generous, so that a busy machine is slow and not red. No test asserts a timing.
    testTimeout: 60_000,
    hookTimeout: 120_000,
    silent: "passed-only",
  },
});
