import { defineConfig } from "vitest/config";

/** These replace modules, so each needs a process of its own. */
const MOCKING = ["test/stamp/progress.test.ts"];

/** A project that extended the root would take its maxWorkers too, and ignore --maxWorkers. */
const project = (test) => ({
  test: { testTimeout: 120_000, chaiConfig: { truncateThreshold: 400 }, ...test },
});

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [
      // Loading the compiler and warming it up takes a second, so the files of a worker share one.
      project({ name: "shared", include: ["test/**/*.test.ts"], exclude: MOCKING, isolate: false }),
      project({ name: "apart", include: MOCKING }),
    ],
  },
});
