// The parts of paths and URLs.
import { sited } from "../describe.js";
import type { Subject } from "../filter.js";

export const PATHS: Subject = {
  filters: {
    basename: { subject: "string", result: "text" },
    dirname: { subject: "string", result: "text" },
    splitext: { subject: "string", result: "value" },
    path_join: sited("value", "text"),
    urlsplit: sited("string", "value", { query: ["text", ""] }),
  },
};
