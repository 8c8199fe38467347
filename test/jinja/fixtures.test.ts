// Each case in cases/ is "=== title", with any options in the title, then the template, then parts under "--- NAME":
// files, data.json or data.yml, and the output, which scripts/ask-jinja.py fills in from the real Jinja or Ansible.
// An output that has no last line end ends in \. If the title says "each line fails", there is none.
// An option takes its value after =, and with --role the template stands in templates/.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { AWKS } from "../support/awks.js";
import { casesIn, type WrittenCase } from "../support/cases.js";
import { render } from "../support/jinja.js";

const FOLDER = join(import.meta.dirname, "cases");

function jinjaCase({ title, flags, parts }: WrittenCase) {
  const { template, output, "data.json": data = "{}", ...files } = parts;
  return { title, template, output, data, files, options: flags };
}

describe.each(readdirSync(FOLDER))("%s", (file) => {
  test.each(casesIn(join(FOLDER, file)).map(jinjaCase))("$title", async (one) => {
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
