import { expect, test } from "vitest";
import { latin1 } from "../support/folders.js";
import { runs } from "../support/run.js";

test.each([
  ["jinja", "l[0].name | tojson"],
  ["ansible", "{l[0].name: 1} | to_nice_json(ensure_ascii=false)"],
  ["aat", "l | to_json"],
] as const)("text that is not UTF-8 makes no JSON in %s: %s", (dialect, term) => {
  const files = { "l.csv": latin1("name\nJos\xe9\n") };
  for (const { name, status, out, err } of runs(`{{ ${term} }}`, { dialect, files, args: ["l.csv"] })) {
    expect(err, name).toContain("holds text that is not UTF-8");
    expect({ status, out }, name).toEqual({ status: 1, out: "" });
  }
});
