// What the cases cannot hold: where a role's files are found, what goes into the program, and what is refused.
import { expect, test } from "vitest";
import { shell } from "../support/shell.js";

const files = {
  "web/defaults/main.yml": "config: \"{{ lookup('template', 'templates/config.j2') | trim }}\"\nname: web\n",
  "web/templates/config.j2": "for {{ name }}\n",
  "web/templates/sub/site.j2":
    "{{ config }} {{ lookup('file', 'key') }} {% include 'part' %} {{ template_path }}\n",
  "web/templates/sub/part": "beside",
  "web/templates/part": "role",
  "web/files/key": "abc\n",
  "web/files/secret": "hidden\n",
  "web/vars/main.yml": "password: hidden\n",
  "play/files/extra": "from the playbook",
};
const AAT = "aat --ansible --data web/defaults/main.yml";

test("a role's program needs none of its files, and its depfile names those that it holds", () => {
  const script = `${AAT} web/templates/sub/site.j2 -o gen.awk --depfile gen.d; rm -r web; awk -f gen.awk -- -D name=db`;
  const ran = shell(script, { files });
  expect(ran.out).toBe("for db abc role sub/site.j2\n");
  const { "gen.d": rule, "gen.awk": program } = ran.files();
  expect(rule).toMatch(
    /web\/templates\/config\.j2.*web\/files\/key|web\/files\/key.*web\/templates\/config\.j2/s,
  );
  expect(program).not.toContain("hidden\\n");
  expect(program).not.toContain(ran.cwd);
});

test("a role is found from inside its templates", () => {
  const script = "cd web/templates/sub; aat --run --ansible site.j2 ../../defaults/main.yml";
  expect(shell(script, { files }).out).toBe("for web abc role sub/site.j2\n");
});

test("a variable finds the files of its own role, and -I stands for a playbook's folder", () => {
  const script = `${AAT} --run -I play -e "{{ config }}, {{ lookup('file', 'extra') }}"`;
  expect(shell(script, { files }).out).toBe("for web, from the playbook");
});

test.each(["{% include which %}", "{{ lookup('template', which) }}"])(
  "%s takes in no file from outside the role's templates",
  (template) => {
    const { out, err } = shell("aat --ansible web/templates/any.j2", {
      files: { ...files, "web/templates/any.j2": template },
    });
    expect(err).toContain("could name any file");
    expect(out).toContain("beside");
    expect(out).not.toMatch(/password|"hidden/);
  },
);

test.each([
  ["lookup('file', 'nope')", /cannot find nope[^]*looked in web\/files, web;/],
  ["lookup('file', which)", /could name any file, and a file is compiled in/],
  ["lookup('file', folder ~ '/' ~ which)", /could name any file/],
  ["lookup('file', '~/.ssh/key')", /does not expand ~/],
  ["lookup('file', 'vault')", /in a vault/],
  ["lookup('file', 'key', rstrip=which)", /write rstrip as True or False/],
  ["lookup('template', 'part', variable_start_string='[[')", /has no option variable_start_string/],
  ["lookup('template', 'endless')", /endless.*(?:deep|itself)/],
  ["lookup('template', 'set')", /reads as a set/],
  ["vars['port'] | default(80)", /does not have Ansible's vars/],
  ["lookup('pipe', 'date')", /only the lookups env, file, template, not pipe/],
])("%s is refused with its cause", (term, reason) => {
  const more = {
    "web/templates/t.j2": `{{ ${term} }}`,
    "web/templates/endless": "a{{ lookup('template', 'endless') }}",
    "web/templates/set": "{1, {{ 2 }}}",
    "web/files/vault": "$ANSIBLE_VAULT;1.1;AES256\n00\n",
  };
  expect(shell("aat --run --ansible web/templates/t.j2", { files: { ...files, ...more } })).toMatchObject({
    out: "",
    err: expect.stringMatching(reason),
    status: 1,
  });
});

test("only 2.19 leaves the CRs in a file that has no tags", () => {
  const script = "aat --run --ansible t.j2; aat --run --ansible-core 2.19 t.j2";
  expect(shell(script, { files: { "t.j2": "a\r\nb\r\n" } }).out).toBe("a\nb\na\r\nb\r\n");
});

test("under 2.19, a value in a folder's path is still checked", () => {
  const script = "aat --run --ansible-core 2.19 conf -o out -D name=../x";
  const { err, status } = shell(script, { files: { "conf/{{ name }}.j2": "a\n" } });
  expect({ err, status }).toEqual({ err: expect.stringContaining("../x"), status: 1 });
});

test.each(["2.14", "2.19"])("%s renders a template that lies deep in a variable", (version) => {
  const data = `d: ${"[".repeat(900)}"{{ 1 }}x"${"]".repeat(900)}\n`;
  const script = `aat --run --awk mawk --ansible-core ${version} -e '{{ d | flatten }}' d.yml`;
  expect(shell(script, { files: { "d.yml": data } }).out).toBe("['1x']");
});

test("in a folder, what 2.19 does differently does not reach aat's own templates", () => {
  const body = "{{ ['a', 'bc'] | difference('abc') | length }}";
  const ran = shell("aat --run --ansible-core 2.19 conf -o out", {
    files: { "conf/own.aat": `${body}.`, "conf/theirs.j2": `${body}.{{ (1, omit) }}{{ {}.keys() }}` },
  });
  expect(ran.files()).toMatchObject({ "out/own": "0.", "out/theirs": "1.[1][]" });
});

test.each([
  ["-e '{{ item }}' v.yml -D item.a=9", /item is a template, so its other keys would be lost/, 1],
  ["t.j2 -e user=x", /use -D name=value or --data FILE/, 2],
  ["t.j2 -e @v.yml", /use -D name=value or --data FILE/, 2],
  [`-e '{{ vs[0].c == "x" }}' v.yml`, /: vs\[0\]\.c is undefined/, 1],
])("a habit from Ansible, %s, is refused with its cause", (words, reason, status) => {
  const files = { "v.yml": 'vs: [{a: 1, b: 2}]\nitem: "{{ vs[0] }}"\n', "t.j2": "{{ user }}" };
  const ran = shell(`aat --run --ansible ${words}`, { files });
  expect(ran).toMatchObject({ out: "", err: expect.stringMatching(reason), status });
});

test("--inputs tells which names the data does not give yet", () => {
  const files = {
    "v.yml": 'root: "{{ base }}/www"\nport: 80\n',
    "t.j2": "{{ root }}{{ port }}{{ user }}{{ tls | default(1) }}",
  };
  const script = "aat --inputs --ansible t.j2 --data v.yml; aat --inputs -e '{{ a }}{{ b }}' -D a=1";
  expect(shell(script, { files }).out.match(/^Not in the data.*/gm)).toEqual([
    "Not in the data: base, user",
    "Not in the data: b",
  ]);
});

test.each(["2.14", "2.19"])(
  "to %s, only the last of several CRLFs counts as a line end to restore",
  (version) => {
    const files = { "t.j2": "{{ [lookup('template', 'part')] }}.\r\n\r\n", part: "a{{ 1 }}\r\n\r\n" };
    expect(shell(`aat --run --ansible-core ${version} t.j2`, { files }).out).toBe("['a1\\n'].\n");
  },
);

test("a template may have a vars of its own", () => {
  const files = { "t.j2": "{% if a %}{% set vars = [a] %}{% endif %}{{ vars[0] }}" };
  expect(shell("aat --run --ansible -D a=1 t.j2", { files })).toMatchObject({ out: "1", status: 0 });
});
