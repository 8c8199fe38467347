import { expect, test } from "vitest";
import { compiled, outputOf, type Setup } from "../support/run.js";

function header(source: string, setup?: Setup): string[] {
  const [comment = ""] = compiled(source, setup).program.split("\n\n");
  return comment.split("\n").slice(3);
}

test("the header tells what an aat template reads", () => {
  const source = `@set own = 1
{{ own }} {{ host }} {{ db.port | default(5432) }} {{ both | d(1) }} {{ both }} {{ one or "x" }}
{% if tls %}{{ tls.key }}{% endif %}{{ v is defined ? v : 0 }}{% for u in users %}{{ u }}{% endfor %}
{{ env.HOME }} {{ env.PORT | default(80) }} {{ env("PW") }} {{ env("TZ", "UTC") }}
|x = limit ENVIRON["LANG"]`;
  expect(header(source)).toEqual([
    "# Names: both, db (has a default), host, limit (optional), one (has a default), tls (optional), users,",
    "#   v (optional)",
    "# Environment: HOME, LANG (optional), PORT (has a default), PW, PW_FILE (optional), TZ (has a default),",
    "#   TZ_FILE (optional)",
  ]);
});

test("and a Jinja one", () => {
  const source = `{% set own = 1 %}{{ own }}{{ a }}{{ b | default(1) }}{% if c is defined and c %}{{ c.d }}{% endif %}
{{ env.A }}{{ env.B | default(1) }}{{ env.get("C") }}{{ env("D", 1) }}`;
  expect(header(source, { dialect: "jinja" })).toEqual([
    "# Names: a, b (has a default), c (optional)",
    "# Environment: A, B (has a default), C (has a default), D (has a default), D_FILE (optional)",
  ]);
});

test("computed names are owned up to", () =>
  expect(header('{{ get("a" n) }}{{ env[n] }}', { envNames: true })).toEqual([
    "# Names, which the environment may give: n, others that it works out as it runs",
    "# Environment: others that it works out as it runs",
  ]));

test("a name stays in the comment", () =>
  expect(outputOf('{{ env("A\\nBEGIN { print 1 }\\\\", "ok") }}')).toBe("ok"));

test("a name that every branch of a Jinja if sets is no input", () => {
  const names = (otherwise: string) =>
    compiled(`{% if a %}{% set p = 1 %}${otherwise}{% endif %}{{ p }}`, { dialect: "jinja" }).inputs;
  expect(names("{% else %}{% set p = 2 %}")).toEqual(["a"]);
  expect(names("{% else %}")).toContain("p");
  expect(names("{% elif b %}{% set p = 2 %}")).toContain("p");
});
