// Dates, hashes and the other filters that reports need.
import { fail } from "../common/error.js";
import { applyFilter } from "./apply.js";
import type { Filter, Special, Table } from "./filter.js";

/** A literal format is checked when compiling. */
const withCodes =
  (codes: string, filter: Filter): Special =>
  (use) => {
    const [format] = use.list;
    const holes =
      typeof format?.operand.constant === "string" ? (format.operand.constant.match(/%-?.?/gs) ?? []) : [];
    const unknown = holes.find((hole) => hole !== "%%" && !new RegExp(`^%-?[${codes}]$`).test(hole));
    if (unknown) {
      fail(
        format?.span ?? use.span,
        `${use.name} does not know ${unknown}`,
        `it has %% and % before one of ${codes}`,
      );
    }
    return applyFilter(filter, use);
  };

const hash = (algorithm: string): Filter => ({
  subject: "text",
  result: "text",
  runtime: "aat_hash",
  extras: [algorithm],
});

export const REPORT_FILTERS: Table = {
  date: withCodes("aAbBCdDefFGhHIjmMnpRsStTuUVwWyYzZ", {
    subject: "value",
    parameters: { format: ["text", "%Y-%m-%dT%H:%M:%SZ"] },
    result: "text",
    takesSite: true,
  }),
  parse_date: withCodes("aAbBdDefFhHIjmMpRsSTyYzZ", {
    subject: "text",
    parameters: { format: ["text"] },
    result: "value",
    takesSite: true,
  }),
  thousands: { subject: "value", parameters: { sep: ["text", ","] }, result: "text", takesSite: true },
  hash: {
    subject: "text",
    parameters: { hashtype: [["sha256", "sha1", "md5"], "sha1"] },
    result: "text",
    takesSite: true,
  },
  checksum: hash("sha1"),
  md5: hash("md5"),
  sha1: hash("sha1"),
};

export const REPORT_FUNCTIONS: Table = {
  now: { subject: "value", result: "number", takesSite: true },
};
