// Jinja templates, as whole processes.
import { mkdirSync, writeFileSync } from "node:fs";
import { race, ratio, run } from "../measure.js";
import { lines } from "../records.js";
import { AAT, program, script } from "../tools.js";

const section = (i) => `# Section ${i} of {{ name | upper }}
{% if features.f${i} is defined and features.f${i} %}
feature${i} on;
{% else %}
feature${i} {{ fallback | default("off") }};
{% endif %}
{% for s in servers if s.port > ${8000 + i} %}
server {{ s.name }}:{{ s.port }}{{ "," if not loop.last else ";" }}
{% endfor %}
names {{ servers | map(attribute="name") | join(" ") }};
`;
const server = (i) => ({
  name: `web${i}`,
  host: `10.0.${(i >> 8) & 255}.${i & 255}`,
  port: 8000 + (i % 1000),
  tls: i % 3 === 0,
});
const servers = (count) => Array.from({ length: count }, (_, i) => server(i));
const page = Array.from({ length: 10 }, (_, i) => section(i)).join("");
writeFileSync("page.j2", page);
writeFileSync(
  "page.json",
  JSON.stringify({ name: "shop", features: { f1: true, f4: true }, servers: servers(6) }),
);
run(`${AAT} --jinja page.j2`, "page.awk");
run(`${AAT} --jinja --format json page.j2`, "json.awk");

const small = race(
  "A Jinja template of 100 lines, with its JSON",
  {
    j2: program("j2 page.j2 page.json"),
    "minijinja-js": script("minijinja.js", "page.j2 page.json", "minijinja-js"),
    mawk: program("mawk -f page.awk page.json"),
    busybox: program("busybox awk -f page.awk page.json"),
    "mawk, --format json": program("mawk -f json.awk page.json"),
    "busybox, --format json": program("busybox awk -f json.awk page.json"),
  },
  { runs: 10 },
);
for (const name of Object.keys(small).slice(2)) {
  ratio(`j2 over ${name}`, small.j2, small[name], { atLeast: name.startsWith("mawk") ? 50 : 20 });
}
ratio("minijinja-js over mawk", small["minijinja-js"], small.mawk);

writeFileSync(
  "loop.j2",
  "{% for s in servers %}server {{ s.name }} {{ s.host }}:{{ s.port }}{% if s.tls %} ssl{% endif %};\n{% endfor %}",
);
writeFileSync("loop.json", JSON.stringify({ servers: servers(50_000) }));
run(`${AAT} --jinja loop.j2`, "jinja.awk");
run(`${AAT} --quiet loop.j2`, "own.awk");
const loop = race("A loop over 50,000 entries", {
  "--jinja": program("mawk -f jinja.awk loop.json"),
  "aat's own": program("mawk -f own.awk loop.json"),
  "minijinja-js": script("minijinja.js", "loop.j2 loop.json", "minijinja-js"),
});
ratio("--jinja over aat's own", loop["--jinja"], loop["aat's own"], { atMost: 1.25 });
ratio("--jinja over minijinja-js", loop["--jinja"], loop["minijinja-js"]);

mkdirSync("conf");
for (let i = 0; i < 20; i++) writeFileSync(`conf/${i}.conf.j2`, section(i % 10));
run(`${AAT} conf`, "folder.awk");
writeFileSync(
  "each.sh",
  `mkdir -p theirs\n${lines(20, (i) => `j2 conf/${i}.conf.j2 page.json > theirs/${i}.conf`)}`,
);
const folder = race(
  "A folder of 20 templates",
  {
    "20 runs of j2": { ...program("j2"), command: "sh each.sh" },
    "mawk, into a new folder": program("mawk -f folder.awk -- -o ours page.json", { prepare: "rm -rf ours" }),
    "mawk, with nothing changed": program("mawk -f folder.awk -- -o ours page.json"),
  },
  { rounds: 3 },
);
if (folder["20 runs of j2"]) run("diff -r ours theirs");
for (const name of Object.keys(folder).slice(1)) {
  ratio(`j2 over ${name}`, folder["20 runs of j2"], folder[name], { atLeast: 200 });
}

// Each grows with `n`, and must take at most 12 times as long for ten times as much.
const GROWING = {
  append: "{% set l = [] %}{% for i in range(n | int) %}{% do l.append(i) %}{% endfor %}{{ l | length }}",
  update:
    "{% set d = {} %}{% for i in range(n | int) %}{% do d.update({i: i}) %}{% endfor %}{{ d | length }}",
  "list + list":
    "{% set s = namespace(l=[]) %}{% for i in range(n | int) %}{% set s.l = s.l + [i] %}{% endfor %}{{ s.l | length }}",
  "text methods": "{{ ('é b,' * (n | int)).replace('b', 'c').upper().split(',') | length }}",
  regex: "{{ ('ab ' * (n | int)) | regex_replace('(a|b)+?( )', '\\\\2') | length }}",
};
for (const [name, template] of Object.entries(GROWING)) {
  writeFileSync("grow.j2", template);
  run(`${AAT} --jinja grow.j2`, "grow.awk");
  const sized = (n) => program(`mawk -f grow.awk -- -D n=${n}`, { unchecked: true });
  const results = race(name, { small: sized(5000), large: sized(50_000) }, { rounds: 3 });
  for (const of of ["seconds", "megabytes"]) {
    ratio(`${of} for ten times as much`, results.large, results.small, { atMost: 12, of });
  }
}
