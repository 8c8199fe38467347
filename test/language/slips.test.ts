// Warnings about templates that probably do not do what was meant.
import { expect, test } from "vitest";
import { compiled, compileError, expectOutput } from "../support/run.js";

const slips = (source: string) =>
  compiled(source)
    .warnings.filter(({ isLikelySlip }) => isLikelySlip)
    .map(({ message }) => message);

test.each([
  ["{{ a ~ b }}", "side by side"],
  ['@set x = (a ~ "-") | upper', "side by side"],
  ['@if a ~ "-" ~ b\n@endif', "side by side"],
  ['@set p = "port"\n{{ p + n }}', "side by side"],
  ["{{ p + n | string }}", "side by side"],
  ['@set line = "-"\n{{ line * 3 }}', "repeat"],
  ["{{ a == None }}", "is none"],
  ['{{ env["DB_" ~ key] }}', "side by side"],
  ["Total {{ sum }}\n|{ sum += $1 }", "below the last rule"],
  ["{{ NR }} lines\n|{ n++ }", "below the last rule"],
  ["|{ index[$1]++ }", "awk's functions"],
  [String.raw`{{ a | regex_replace("\\d+", "#") }}`, "regex_sub"],
  ["curl x \\\n| tar -xz", "awk code"],
  ["| sort --reverse", "awk code"],
  ["| sh", "awk code"],
  ["@if a\n| xargs rm\n@endif", "no effect"],
  ["|{ n == 1 }", "no effect"],
  ["make \\\r\n|| exit 1", "|||"],
  [String.raw`{{ a | regex_replace("(a)", "\1") }}`, "regex_sub"],
  [String.raw`{{ a | map("regex_replace", "(a)", "<\\1>") }}`, "regex_sub"],
  [String.raw`{{ a | regex_sub("(a)", "\1") }}`, "control character"],
  ['{{ a | strftime("%Y") }}', "date("],
])("%j is a likely slip", (source, help) => expect(slips(source)).toEqual([expect.stringContaining(help)]));

test.each([
  '{{ a ~ /x/ }} {{ a ~ b ? 1 : 2 }} {{ a ~ "^x" }} {{ (not a ~ b) | int }}\n@if a ~ b or c\n@endif',
  '@set n = "none"\n@set n = 1\n{{ n + 1 }} {{ a | trim + 1 }} {{ a | string + 0 }}',
  "|NF\n|!seen[$0]++\n|/a/, /b/\n|$1 in wanted\n|NR > limit\n|/x/ { on = 1 }\n|on\n|n - 1",
  '|{ n++; a[$1]; f(); do n--; while (n); "date" | getline d }\n|function f() { }',
  "|| a | b |\nmake \\\n||| exit 1\n@raw\na \\\n|| b\n@endraw",
  '{{ n[a ~ b] }} {{ n[a ~ "^x"] }}',
  '{{ title }} {{ sum | default("") }}\n|{ sum += $1 }\n{{ sum }} {{ NR }}',
  "|BEGIN { sum = 1 }\n{{ sum }}\n|{ sum += $1 }",
])("%j has no slip", (source) => expect(slips(source)).toEqual([]));

/** A slip, the spelling that its help gives for what was meant, and the one that quiets it as it stands. */
test.each([
  ["{{ n / 1024 | thousands }}", "(n / 1024) | thousands", "{{ n / (1024 | thousands) }}"],
  ["{{ a + b * c | round(1) }}", "(a + b * c) | round(1)", "{{ a + b * (c | round(1)) }}"],
  ["{{ t / xs | length | round }}", "(t / xs | length) | round", "{{ t / (xs | length | round) }}"],
  ["{{ t / NR | int }}", "(t / NR) | int", "{{ t / (NR | int) }}"],
  ["{{ a - b | abs }}", "(a - b) | abs", "{{ a - (b | abs) }}"],
  ["{{ n * -2 | default(1) }}", "(n * -2) | default(1)", "{{ n * (-2 | default(1)) }}"],
  ["{{ x > a / 2 | round }}", "(a / 2) | round", "{{ x > a / (2 | round) }}"],
  ["@if n % 2 is even\n@endif", "(n % 2) is even", "@if n % (2 is even)\n@endif"],
  ['{{ n > 5 | ternary("a", "b") }}', "(n > 5) | ternary", '{{ n > (5 | ternary("a", "b")) }}'],
  ["{{ env.PORT | default 80 }}", "default(80)", "{{ env.PORT | default() 80 }}"],
  ['{{ xs | join ", " }}', 'join(", ")', '{{ xs | join() ", " }}'],
  ["{{ s | truncate width | upper }}", "truncate(width)", "{{ s | truncate() width | upper }}"],
  ["{{ n | default -1 }}", "default(-1)", "{{ n | default() -1 }}"],
  ["@macro m(a, b=1)\n@endmacro\n{{ x | m 2 }}", "m(2)", "@macro m(a, b=1)\n@endmacro\n{{ x | m() 2 }}"],
  ["{{ [80 443] }}", "comma", "{{ [(80 443)] }}"],
  ['{{ m.get("a" "b") }}', "comma", '{{ m.get("a"\n"b") }}'],
  ['@if mode = "prod"\n@endif', "==", '@if (mode = "prod") != ""\n@endif'],
  ["{% if (n = 1) and b %}{% endif %}", "==", "{% if (n = f + 1) and b %}{% endif %}"],
  ['{{ mode = "prod" ? 1 : 2 }}', "==", '{{ mode = ("prod" ? 1 : 2) }}'],
  ["|{ if (n = 1) print }", "==", "|{ if ((n = 1)) print }"],
  ['|$1 = "x" { print }', "==", '|($1 = "x") { print }'],
  ['{{ name || "anon" }}', 'name or "anon"', '{{ (name || "anon") | int }}'],
  ['@set flag = tls && "ssl"', 'tls and "ssl"', '@set flag = (tls && "ssl") | int'],
  ["{{ not a }}", "(not a) | bool", "{{ (not a) | int }}"],
  ["on={{ a and !b }}", "(!b) | bool", "on={{ (a and !b) | int }}"],
  ['{{ {"big": n > 5} }}', "(n > 5) | bool", '{{ {"big": (n > 5) | int} }}'],
  ["{{ [x is defined] }}", "| bool", "{{ [(x is defined) | int] }}"],
  ["{{ (a in b) | tojson }}", "| bool", "{{ (a in b) | int | tojson }}"],
  ["{{ row.name | default(1) }}", "--header", '{{ get("row").name | default(1) }}'],
  ['|{ n += row["v"] }', "--header", '|{ n += get("row.v") }'],
  [
    "|{ total += $1; last = totl }",
    "did you mean total?",
    '@set totl = totl | default("")\n|{ total += $1; last = totl }',
  ],
  [
    "@for i in range(1, NF)\n{{ $i[0] }}\n@endfor",
    "($i)[0]",
    "@for i in range(1, NF)\n{{ $(i[0]) }}\n@endfor",
  ],
  ["|{ n =+ $1 }", "write +=", "|{ n = + $1; m =-1 }"],
  ["@set n =- step", "write -=", "@set n = - step"],
  ["|{ if ($1 -gt 3) next }", "write >", "|{ if ($1 - gt 3 || $2 -le) next }"],
  ['|BGEIN { FS = ":" }', "write BEGIN", "|begin = /a/\n|begin { n++ }"],
  ["|end { print n }", "write BEGIN or END", "|NR < end { print n }"],
  ["{{ xs | sort(reverse=ture) }}", "write true", '{{ xs | sort(reverse=get("ture")) }}'],
  ['{{ env "HOME" | upper }}', 'write env("HOME")', '{{ env "-a" }}'],
  ['{{ a | ipaddr "network" }}', 'ipaddr("network")', '{{ a | ipaddr "/24" }}'],
  ["@out >{ a }}.conf", "open it with {{", "@out >{{ a }}.conf"],
  ["{{ else }}", "{% else %}", '{{ get("else") }}'],
  ["{{ forloop.last ? 1 : 2 }}", "write loop", '{{ get("forloop.last") ? 1 : 2 }}'],
  ["@macro m()\n{{ caller }}\n@endmacro", "caller()", "@macro m()\n{{ caller | bool }}\n@endmacro"],
  ["  @set n = 1", "{% set n = 1 %}", '  {{ "@" }}set n = 1'],
  ["\t@include part.aat", "{% include part.aat %}", "@raw\n\t@include part.aat\n@endraw"],
  ["@if a\n  @else\n@endif", "{% else %}", '@if a\n  {{ "@" }}else\n@endif'],
  ['  @item "a"\n@macro item(x)\n@endmacro', '{% item "a" %}', '  @item "a"'],
  ["  |{ n++ }", "<% ... %>", '  {{ "|" }}{ n++ }'],
  ["a { x | upper }} b", "open it with {{", "@raw\na { x | upper }} b\n@endraw"],
  ["{ % include part.aat %}", "open it with {%", "@raw\n{ % include part.aat %}\n@endraw"],
])("%j is told, with its help", (source, help, quiet) => {
  expect(slips(source)).toEqual([expect.stringContaining(help)]);
  expect(slips(quiet)).toEqual([]);
});

test.each([
  "{{ n + xs | length }} {{ n / s | int }} {{ n * rate | float }} {{ a + b | default(0) }} {{ a == b | bool }}",
  "@set total += price | round(2)",
  '{{ n | round "%" }} {{ n | thousands " bytes" }} {{ s | trim ":" }} {{ s | upper x }} {{ t | date " UTC" }} {{ n | int - 1 }}',
  '{< name | default "x" >} {{ ["a" x, "b" y] }} {{ "a" "b" }}',
  "{{ a > 1 && b < 2 }} {{ a > b }} {{ x is not defined }} {{ [a > 1, b > 2] is any }} {{ [a > 1] | sum }} {{ l[a > b] }}",
  '|{ if (n = split($0, parts)) print; while ((getline line < "f") > 0) n++; for (i = 1; i < 3; i++) n++ }',
  "@for row in rows\n{{ row.name }}\n@endfor\n{{ start }} {{ end }}",
  "|{ host1 = host2; min = max; a = b }",
  "  @if $wide {\n  } @else {\n  @include shadow(1px);\n  @import 'base';\n  @for $i from 1 through 3 {\n  @function f($x) {",
  "all:\n\t@if [ -f x ]; then \\\n\t@for f in $(FILES); do \\\n\t@set -e\n\t@awk '{ print }' x\n\t@echo done",
  "  @property\n  @param x\n  | a | b |\n  |---|---|\n  | sort -u\n  | while read line; do\n  | Some x -> {",
  '{"a": {\n  "b": { "c": 1 }}\nawk \'{ if (x) { print y }}\' 100 %}',
])("%j is right", (source) => expect(slips(source)).toEqual([]));

test.each([
  ["{{ .Env.HOME }}", "{{ env.HOME }}"],
  ["{{ .Values.port | default 80 | quote }}", "{{ Values.port | default(80) | quote }}"],
  ["{{ if x }}", "{% if x %}"],
  ["{{ if .Env.TLS }}", "{% if env.TLS %}"],
  ["{{ else if .b }}", "{% elif b %}"],
  ["{{ range $i, $h := .hosts }}", "{% for item in hosts %}"],
  ["{{#each hosts}}", "{% for item in hosts %}"],
  ["{{ n | default: 1 }}", "{{ n | default(1) }}"],
  ['{{ s | replace: "|", "b" | upper }}', '{{ s | replace("|", "b") | upper }}'],
  ["{{ ${HOME} }}", "{{ env.HOME }}"],
  ['{{ s | replace "a" "b" }}', "replace(...)"],
])("the message for %j has our spelling", (source, spelling) =>
  expect(compileError(source).help).toContain(spelling),
);

test("a template whose lines end in CR alone is refused, but a CR can be printed", () => {
  for (const source of ["@if x\ra\r@endif\r", "|# note\rtext", "a\rb\r", "a\r@end"]) {
    expect(compileError(source).reason).toContain("CR alone");
  }
  expectOutput('\r{{ 1 }}{{ "\\r" }}a\r', "\r1\ra\r");
  expectOutput("progress\r{{ 3 }}%", "progress\r3%");
});
