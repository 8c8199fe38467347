// Each case in cases/ is "=== title", with any options in the title, then the template, then parts under "--- NAME":
// files, data.json or data.yml, and the output, which scripts/ask-jinja.py fills in from the real Jinja or Ansible.
// An output that has no last line end ends in \. If the title says "each line fails", there is none.
// An option takes its value after =, and with --role the template stands in templates/.
// With --ansible-core=2.14,2.19 a case is run for both, and has the parts "output 2.14" and "output 2.19".
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { AWKS } from "../support/awks.js";
import { casesIn, type WrittenCase } from "../support/cases.js";
import { render } from "../support/jinja.js";

const FOLDER = join(import.meta.dirname, "cases");
const FLAGS =
  /^--(?:ansible|ansible-core=.+|role|trim-blocks|lstrip-blocks|autoescape|undefined=error|delimiters=.+|no-keep-trailing-newline)$/;

function jinjaCases({ title, flags, parts }: WrittenCase) {
  const unknown = flags.find((flag) => !FLAGS.test(flag));
  if (unknown) throw new Error(`"${title}" has ${unknown}, which is no option of a case`);
  const { template, output, "data.json": data = "{}", ...rest } = parts;
  const files = Object.fromEntries(Object.entries(rest).filter(([name]) => !name.startsWith("output ")));
  const one = { title, template, output, data, files, options: flags };
  const versions = /--ansible-core=(\S+,\S+)/.exec(title)?.[1].split(",");
  const forVersion = (version: string) => ({
    ...one,
    title: `${version}: ${title}`,
    output: parts[`output ${version}`],
    options: [`--ansible-core=${version}`, ...flags],
  });
  return versions?.map(forVersion) ?? [one];
}

describe.each(readdirSync(FOLDER))("%s", (file) => {
  test.each(casesIn(join(FOLDER, file)).flatMap(jinjaCases))("$title", async (one) => {
    if (!one.title.includes("each line fails")) {
      for (const { name, out, err } of await render(one)) expect(out ?? err, name).toBe(one.output);
      return;
    }
    // The awks take turns, since each line needs a program of its own.
    for (const [i, template] of one.template.trimEnd().split("\n").entries()) {
      const [{ out, err }] = await render({ ...one, template }, [AWKS[i % AWKS.length]]);
      expect
        .soft({ out, err }, template)
        .toEqual({ out: null, err: expect.stringMatching(/^[\w./]+:\d+:\d+: /) });
    }
  });
});
