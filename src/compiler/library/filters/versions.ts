// Comparing versions.
import { OPTIONAL, sitedTest } from "../describe.js";
import type { Subject } from "../filter.js";

const version = sitedTest("is_version", {
  version: ["value"],
  operator: ["text", "eq"],
  strict: OPTIONAL,
  version_type: OPTIONAL,
});

export const VERSIONS: Subject = { tests: { version, version_compare: version } };
