// Results that would be wrong if they were left to awk.
import { expect, test } from "vitest";
import { check, compiled, expectStop, type Case } from "../support/run.js";

const [LOW, HIGH] = ["89014103211118510720", "89014103211118510721"];

test.each<Case>([
  [
    "code that only reads an input by subscript sees its data",
    `|function host(of) { return of["host"] }
|print env["WHO"], db["host"], (db["port"] > 9), ("user" in db), host(db), ports[0]
|for (k in one) print k, one[k]
|own["k"] = "mine"
{{ env.WHO }} {{ db.port }} {{ db.tags[0] }} {{ host(db) }} {{ own }}
`,
    'me h 1 0 h 80\nk 1\nme 10 t h {"k": "mine"}\n',
    {
      env: { WHO: "me" },
      values: { db: { host: "h", port: 10, tags: ["t"] }, ports: [80], one: { k: 1 }, own: { j: 1 } },
    },
  ],
  [
    "keys that are spelt differently stay apart",
    '{% for key, rows in r | groupby("v") %}{{ key }}={{ rows | join("+", "n") }} {% endfor %}{{ r | unique(attribute="v") | length }} {{ typed | unique }}',
    "1.1=a+c 1.10=b 007=d 7=e 4 [2]",
    {
      files: { "r.csv": "v,n\n1.1,a\n1.10,b\n1.1,c\n007,d\n7,e\n", "typed.json": "[2, 2.0]" },
      args: ["r.csv", "typed.json"],
    },
  ],
  [
    "long integers compare exactly",
    `{{ a == b }}{{ a != b }}{{ a < b }}{{ a >= b }}{{ a == ${LOW} }}{{ b == ${LOW} }}{{ a | int < b | int }}
{{ $1 == a }}{{ $2 == a }}{{ $1 < $2 }}{{ $2 <= m.a }}{{ m.a != $2 }}{{ $3 < $4 }}
{{ a in [b] }}{{ a is eq(b) }}{{ a is lt(b) }}{{ b is odd }}{{ a is divisibleby(10) }}
{{ [b, a] | min }} {{ [$4, $3] | sort | first }} {{ [$3, $4] | unique | length }} {{ [[b], [a]] | groupby("0") | length }}
`,
    `0110101\n101011\n00111\n${LOW} -${HIGH} 2 2\n`,
    { defines: [`a=${LOW}`, `b=${HIGH}`, `m.a=${LOW}`], input: `${LOW} ${HIGH} -${HIGH} -${LOW}\n` },
  ],
  [
    "a word adds nothing to a number, as in awk",
    "{{ word + n }} {{ size + size }} {{ none + word }}",
    "2 6 0",
    { values: { word: "a", n: 2, size: "3px", none: "" } },
  ],
  [
    "regex literals that only some awks take",
    String.raw`{{ "a/b" ~ /^[^/]+[/]b$/ }}{{ "\\" ~ /[/]/ }}{{ "ab" ~ /^a(|x)b$/ }}{{ "ayb" ~ /^a(x|)b$/ }}{{ "*{" ~ /*{/ }}`,
    "10101",
  ],
])("%s", check);

test.each(["{{ a + b }}", '{{ a | upper + " " + b }}'])("%s adds two words", (source) =>
  expectStop(source, "side by side", { values: { a: "x", b: "y" } }),
);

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
  '{{ a ~ /x/ }} {{ a ~ b ? 1 : 2 }} {{ a ~ "^x" }} {{ not a ~ b }}\n@if a ~ b or c\n@endif',
  '@set n = "none"\n@set n = 1\n{{ n + 1 }} {{ a | trim + 1 }} {{ a | string + 0 }}',
  "|NF\n|!seen[$0]++\n|/a/, /b/\n|$1 in wanted\n|NR > limit\n|/x/ { on = 1 }\n|on\n|n - 1",
  '|{ n++; a[$1]; f(); do n--; while (n); "date" | getline d }\n|function f() { }',
  "|| a | b |\nmake \\\n||| exit 1\n@raw\na \\\n|| b\n@endraw",
])("%j has no slip", (source) => expect(slips(source)).toEqual([]));
