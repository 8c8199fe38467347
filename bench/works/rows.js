// Log lines to HTML rows, with a condition.
import { writeFileSync } from "node:fs";
import { race, ratio, run } from "../measure.js";
import { AAT, jinja, program, script } from "../tools.js";

const line = (i) =>
  `10.0.${(i >> 8) & 255}.${i & 255} - - [10/Oct/2026:13:55:36 +0000] "GET /page/${i % 5000} HTTP/1.1" ${i % 10 ? 200 : 404} ${i % 9000}\n`;
const log = (count) => Array.from({ length: count }, (_, i) => line(i)).join("");
writeFileSync("log", log(1_000_000));
writeFileSync("tenth.log", log(100_000));

const row = (value, kind) =>
  `<tr${kind}><td>${value(1)}</td><td>${value(7)}</td><td>${value(9)}</td><td>${value(10)}</td></tr>\n`;
const both = (value, [open, otherwise, close]) =>
  open + row(value, " class=bad") + otherwise + row(value, "") + close;
const aat = both((n) => `{{ $${n} }}`, ["@if $9 >= 400\n", "@else\n", "@endif\n"]);
writeFileSync("rows.aat", aat);
writeFileSync("rows.html.aat", aat);
writeFileSync(
  "hand.awk",
  both((n) => `" $${n} "`, ['{ if ($9 >= 400) print "', 'else print "', "}"]).replaceAll("\n", '"\n'),
);
// Status codes have three digits, so the peers may compare them as text, which is their quickest way.
writeFileSync(
  "rows.j2",
  both(
    (n) => `{{ r[${n - 1}] }}`,
    ['{% for r in rows %}{% if r[8] >= "400" %}', "{% else %}", "{% endif %}{% endfor %}"],
  ),
);
writeFileSync(
  "rows.eta",
  both(
    (n) => `<%= r[${n - 1}] %>`,
    ['<% for (const r of it.rows) { if (r[8] >= "400") { %>', "<% } else { %>", "<% } } %>"],
  ),
);
run(`${AAT} rows.aat`, "rows.awk");
run(`${AAT} rows.html.aat`, "escaped.awk");

const peers = (escape) => ({
  [`Jinja${escape}`]: jinja(`rows.j2 log${escape}`),
  [`nunjucks${escape}`]: script("rows.js", `nunjucks rows.j2 log${escape}`, "nunjucks"),
  [`Eta${escape}`]: script("rows.js", `eta rows.eta log${escape}`, "eta"),
});
const onAwk = (awk) => ({
  [`${awk} by hand`]: program(`${awk} -f hand.awk log`),
  [`${awk} aat`]: program(`${awk} -f rows.awk log`),
  [`${awk} aat escaped`]: program(`${awk} -f escaped.awk log`),
  [`${awk} aat, a tenth of the lines`]: program(`${awk} -f rows.awk tenth.log`, { unchecked: true }),
});
const results = race("1,000,000 log lines to HTML rows", {
  ...onAwk("mawk"),
  ...onAwk("gawk"),
  ...peers(""),
  ...peers(" escaped"),
});

const fastest = (escape) =>
  Object.keys(peers(escape))
    .flatMap((name) => results[name] ?? [])
    .sort((a, b) => a.seconds - b.seconds)[0];
for (const awk of ["mawk", "gawk"]) {
  const [plain, escaped] = [results[`${awk} aat`], results[`${awk} aat escaped`]];
  ratio(`${awk}: aat over hand-written`, plain, results[`${awk} by hand`], { atMost: 1.05 });
  ratio(`${awk}: memory over that for a tenth`, plain, results[`${awk} aat, a tenth of the lines`], {
    atMost: 1.2,
    of: "megabytes",
  });
  ratio(`${awk}: escaped over plain`, escaped, plain, { atMost: 1.5 });
  ratio(`${awk}: fastest peer over aat`, fastest(""), plain, awk === "mawk" ? { atLeast: 3 } : {});
  ratio(`${awk}: fastest peer over aat, escaped`, fastest(" escaped"), escaped, { atLeast: 1 });
}
