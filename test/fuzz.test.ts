import fc from "fast-check";
import { expect, test } from "vitest";
import { AatError } from "../src/index.js";
import { fuzzOptions, loose, PRELUDE, soupOf, template, VALUES } from "./support/fuzz.js";
import { compiled, runs } from "./support/run.js";

const TIMEOUT = 3_600_000;

const TEMPLATE_PIECES =
  String.raw`{{ }} {% %} <% %> << >> {< >} {# #} {@ @} <%= - | @ \ " ' / # ( ) [ ] { } , ; : ? = . $ < > ++ ! ~ 1 a b row loop caller super range get
  if else elif endif for in endfor set endset macro endmacro call endcall filter endfilter block endblock extends include import raw endraw out autoescape assert function awk text syntax
  while do BEGIN END getline next return print not is defined upper default map constructor __proto__`.split(
    /\s+/,
  );

function compiles(source: string, setup = {}): boolean {
  try {
    const { lineMap, warnings } = compiled(source, {
      files: { a: "@block b\n@endblock\n" },
      header: true,
      ...setup,
    });
    return lineMap.length + warnings.length > 0;
  } catch (error) {
    if (!(error instanceof AatError)) throw error;
    expect(error.place, error.message).toBeDefined();
    return false;
  }
}

test(
  "any string compiles or gives a located error",
  () => {
    const soup = soupOf(
      [...TEMPLATE_PIECES, ...Array(25).fill(" "), ...Array(6).fill("\n"), "\n@", "\n@", "\n|", "\r\n"],
      14,
    );
    const framed = fc
      .tuple(
        fc.constantFrom("X", "{{ X }}", "{< X >}", "|X\ntext\n", "@X", "{% X %}", "@for a in b\n|X\n@endfor"),
        soup,
      )
      .map(([frame, inside]) => frame.replace("X", () => inside));
    fc.assert(
      fc.property(framed, (source) => void compiles(source)),
      fuzzOptions(2500),
    );
  },
  TIMEOUT,
);

test(
  "a valid template with one edit compiles or gives a located error",
  () => {
    const edited = fc
      .tuple(template, fc.nat(), fc.nat(6), fc.constantFrom("", ...TEMPLATE_PIECES))
      .map(([body, at, cut, piece]) => {
        const source = PRELUDE + body;
        return source.slice(0, at % source.length) + piece + source.slice((at % source.length) + cut);
      });
    fc.assert(
      fc.property(edited, (source) => void compiles(source)),
      fuzzOptions(800),
    );
  },
  TIMEOUT,
);

test(
  "every awk parses every program that is made from expressions alone",
  () => {
    const routines = "|function f(p) { }\n|function g(q) { return q[1] }\n@macro m(p)\n{{ p }}\n@endmacro\n";
    const line = fc
      .tuple(
        fc.constantFrom("{{ X }}", "{{ X }}", "@set X", "@do X", "@if X\n@endif", "@for i in X\n@endfor"),
        loose,
      )
      .map(([frame, inside]) => `${frame.replace("X", () => inside)}\n`);
    const parseOnly = {
      files: { "exit.awk": "BEGIN { exit }\n" },
      awkOptions: ["-f", "exit.awk"],
      readers: false,
    };
    const isPosix = (source: string) =>
      compiles(source, parseOnly) &&
      !compiled(source, { header: true }).warnings.some(({ message }) => message.includes("not POSIX"));
    fc.assert(
      fc.property(fc.array(line, { minLength: 1, maxLength: 40, size: "max" }), (lines) => {
        const source = lines.reduce(
          (above, next) => (isPosix(above + next) ? above + next : above),
          routines,
        );
        for (const { name, err, status } of runs(source, { header: true, ...parseOnly })) {
          expect(status, `${name}: ${err}\n${source}`).toBe(0);
        }
      }),
      fuzzOptions(12),
    );
  },
  TIMEOUT,
);

function expectAgreement(all: ReturnType<typeof runs>, message: RegExp) {
  for (const { name, out, err, status } of all) {
    expect({ out, status }, `${name}: ${err}`).toEqual({ out: all[0].out, status: all[0].status });
    expect(err.replace(/^warning: t\.aat:.*\n/gm, ""), name).toMatch(status === 0 ? /^$/ : message);
  }
}

test(
  "all awks agree on random templates",
  () => {
    fc.assert(
      fc.property(template, (body) => {
        fc.pre(compiles(PRELUDE + body));
        expectAgreement(runs(PRELUDE + body, { values: VALUES, undefined: "empty" }), /^t\.aat:\d+:\d+: /);
      }),
      fuzzOptions(40),
    );
  },
  TIMEOUT,
);

test.each([
  ["d.json", ['"', '"a"', '"a":', ...`{}[]:,\\ \n1-.eé`, "\\u", "d83d", "true", "null"]],
  ["d.csv", ["a,b\n", ...`",;\t\n\r ab1é`, "\r\n", '""']],
  ["d.env", ["A=", "export ", ...`"'\\#= \n\r$né`]],
  ["d", ["a=", "t=[\n", "]\n", ...`\t\n\r#=[ 1é`]],
])(
  "all awks read %s alike, or refuse it with its line",
  (name, pieces) => {
    const content = soupOf(pieces, 10).filter((text) => !text.includes("\0"));
    fc.assert(
      fc.property(content, (text) =>
        expectAgreement(
          runs("{{ v }}", { files: { [name]: text }, args: ["--data", `v=${name}`] }),
          /^d(\.\w+)?:\d+: /,
        ),
      ),
      fuzzOptions(25),
    );
  },
  TIMEOUT,
);
