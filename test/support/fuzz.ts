// Random templates and data files. FUZZ_RUNS and FUZZ_SEED turn the quick run into a long one.
import fc from "fast-check";

export const fuzzOptions = (quickRuns: number) => ({
  numRuns: quickRuns * Number(process.env.FUZZ_RUNS ?? 1),
  seed: Number(process.env.FUZZ_SEED ?? 7),
});

export const soupOf = (pieces: string[], maxLength: number) =>
  fc
    .array(
      fc.oneof(
        { weight: 30, arbitrary: fc.constantFrom(...pieces) },
        fc.string({ unit: "binary", maxLength: 2 }),
      ),
      { maxLength, size: "max" },
    )
    .map((all) => all.join(""));

const NAMES = [
  "a",
  "list",
  "map",
  "none",
  "own",
  "(array | items)",
  "(array.k + 0)",
  "x",
  "missing",
  "env",
  "length",
];
const FILTERS =
  "upper,title,trim,length,first,last,reverse,sort,unique,list,join,string,tojson,e,safe,int,float,bool,d(1),center(5),split,wordcount,urlencode,b64encode,quote,indent,max,batch(2),wordwrap(3),truncate(5),f,m,map('upper'),select".split(
    ",",
  );

/** Valid templates that use the features together. */
export const { template, expression } = fc.letrec<Record<string, string>>((tie) => {
  const fill = (form: string) =>
    fc
      .tuple(
        ...form
          .split(/(EXPR|BODY|FILTER)/)
          .map((part) =>
            part === "EXPR"
              ? tie("expression")
              : part === "BODY"
                ? tie("template")
                : part === "FILTER"
                  ? fc.constantFrom(...FILTERS)
                  : fc.constant(part),
          ),
      )
      .map((parts) => parts.join(""));
  const operators = ["+", "-", "*", "<", "==", "!=", "and", "or", "&&", "in", ""].map(
    (operator) => `(EXPR ${operator} (EXPR))`,
  );
  const expressions = [
    ...operators,
    ...Array(6).fill("(EXPR | FILTER)"),
    "(not EXPR)",
    "(-EXPR)",
    "(EXPR ? EXPR : EXPR)",
    "([EXPR, EXPR])",
    "(EXPR).k",
    "(EXPR)[0]",
    "(EXPR is defined)",
    "m(EXPR)",
    "f(EXPR)",
    "get(EXPR)",
  ];
  const blocks = [
    "@if EXPR\nBODY@else\nBODY@endif\n",
    "@for x in [EXPR, 1]\nBODY@endfor\n",
    "@for x in range(2)\nBODY|if (x) break\n@endfor\n",
    "@set a\nBODY@endset\n",
    "@filter FILTER\nBODY@endfilter\n",
    "@call wrap()\nBODY@endcall\n",
    "@autoescape\nBODY@endautoescape\n",
    "|if (own) {\nBODY|}\n",
  ];
  const lines = [
    "<{{ EXPR }}>\n",
    "{{ EXPR }} {{ EXPR }}\n",
    "@set a = EXPR\n",
    "@m EXPR\n",
    "|own = own a\n",
    "{<x>}\n",
  ];
  return {
    expression: fc.oneof(
      { depthSize: "small", maxDepth: 3 },
      fc.constantFrom(...NAMES, "0", "2", "1.5", '""', '"é<"', '"7"', "true"),
      ...expressions.map(fill),
    ),
    template: fc
      .array(
        fc.oneof(
          { depthSize: "small", maxDepth: 2, depthIdentifier: "block" },
          fc.oneof(...lines.map(fill)),
          ...blocks.map(fill),
        ),
        { minLength: 1, maxLength: 2 },
      )
      .map((all) => all.join("")),
  };
});

export const PRELUDE =
  '|own = 1; array["k"] = 2\n|function f(p) { return "f" p }\n@macro m(p)\n({{ p }})\n@endmacro\n@macro wrap()\n[{{ caller() }}]\n@endmacro\n';
export const VALUES = {
  a: "a b",
  list: [2, "B", [], 1.5],
  map: { k: true },
  none: null,
  length: 3,
  env: { k: "0" },
};
