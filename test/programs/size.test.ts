// People review and commit the generated programs.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check, compiled, type Setup } from "../support/run.js";

const example = (path: string): string =>
  readFileSync(new URL(`../../templates/${path}`, import.meta.url), "utf8");

test.each<[string, number, string, Setup]>([
  ["two variables", 80, "listen {{ env.PORT | default(80) }} {{ env.HOST }}", { readers: false }],
  ["the nginx site", 700, example("nginx/site.conf.aat"), { formats: ["json"] }],
  ["the access log", 450, example("access-log/report.aat"), {}],
])("%s takes at most %i lines", (_, most, source, setup) =>
  expect(compiled(source, setup).program.split("\n").length - 1).toBeLessThanOrEqual(most),
);

test("a loop over an awk array, which makes no map, gives what the map would", () => {
  const subjects = [
    "a",
    "a | dictsort",
    "a | dictsort(true)",
    'a | dictsort(by="value", reverse=true)',
    'n | dictsort(false, "value")',
  ];
  const loops = subjects.map(
    (subject) =>
      `{% for k, v in ${subject} %}{{ [k, v] }}{% for j in a %}{% break %}{% endfor %}{% endfor %}`,
  );
  const source = `|BEGIN { a["B"] = "x"; a["a"] = "Y"; a[10] = 1; a[9] = "X"; n["p"] += 10; n["q"] += 9 }\n${loops.join("\n")}`;
  check(
    "",
    source,
    [
      '[9, "X"][10, 1]["B", "x"]["a", "Y"]',
      '[9, "X"][10, 1]["a", "Y"]["B", "x"]',
      '[9, "X"][10, 1]["B", "x"]["a", "Y"]',
      '["a", "Y"][9, "X"]["B", "x"][10, 1]',
      '["q", 9]["p", 10]',
    ].join("\n"),
  );
});
