import { defineConfig } from "vitest/config";

/** These replace modules, so each needs a process of its own. */
const MOCKING = ["test/stamp/progress.test.ts"];

export default defineConfig({
  test: {
    maxWorkers: "100%",
    testTimeout: 120_000,
    chaiConfig: { truncateThreshold: 400 },
    projects: [
      // Loading the compiler and warming it up takes a second, so the files of a worker share one.
      {
        extends: true,
        test: { name: "shared", include: ["test/**/*.test.ts"], exclude: MOCKING, isolate: false },
      },
      { extends: true, test: { name: "apart", include: MOCKING } },
    ],
  },
});
