// Hashes, and the UUIDs that are made of them.
import { applyFilter } from "../apply.js";
import { sited } from "../describe.js";
import type { Emitter, Filter, Subject } from "../filter.js";
import { bind } from "../operands/arguments.js";

const ALGORITHMS = ["sha512", "sha256", "sha1", "md5"];
const digest = (algorithm: string): Filter => ({
  subject: "text",
  result: "text",
  runtime: `aat_${algorithm}`,
});

const hash: Emitter = (use) => {
  const [given] = bind(use.name, ["hashtype"], use.list);
  const algorithm = given ? `${given.operand.constant}`.toLowerCase() : "sha1";
  return ALGORITHMS.includes(algorithm)
    ? applyFilter(digest(algorithm), { ...use, list: [] })
    : applyFilter({ ...digest("hash"), parameters: { hashtype: [ALGORITHMS] }, takesSite: true }, use);
};

export const HASHES: Subject = {
  filters: {
    hash,
    checksum: digest("sha1"),
    md5: digest("md5"),
    sha1: digest("sha1"),
    to_uuid: sited("text", "text", { namespace: ["text", "361E6D51-FAEC-444A-9079-341386DA8E2E"] }),
  },
};
