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
    "(EXPR if EXPR else EXPR)",
    '({"k": EXPR})',
    "(EXPR)[1:]",
    "(EXPR).split()",
    "m(EXPR)",
    "f(EXPR)",
    "get(EXPR)",
  ];
  const blocks = [
    "@if EXPR\nBODY@else\nBODY@endif\n",
    "@for x in [EXPR, 1]\nBODY@endfor\n",
    "@for x in range(2)\nBODY|if (x) break\n@endfor\n",
    "@for x in list if EXPR\n{{ loop.last }}\nBODY@endfor\n",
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

const LOOSE_ATOMS =
  String.raw`a b n NR NF FS ENVIRON ARGV row loop env length index get getline func case function print if BEGIN f m 0 1 010 1e3 .5 99999999999999999999 "" "s" "(" 'q' /x/ /(/ /[/]/ /a{2/ /=/ /*/ /a|/ /(|b)+)/ /^*{/ /[b-a]/ /a{2,1}/ // /\// true $0 $1 [] {}`.split(
    " ",
  );
const LOOSE_FORMS = [
  ..."+ - * / // % ^ ** < <= == != > ~ !~ && || and or in = += /= ^= |"
    .split(" ")
    .map((sign) => `X ${sign} X`),
  ...`X X;(X);-X;!X;not X;X++;--X;$X;X.k;X[X];X[X, X];X[X:X];X ? X : X;X if X else X;X if X;(X, X) in X;[X];{X: X}
    getline X;getline X < X;X | getline;X | getline X;X is defined;X is eq(X);X is match(X);X | default(X);X | select("gt", X)
    X.get(X);X.append(X);X.split(X)[X];length(X);length();substr(X, X);split(X, X);split(X, X, X);sub(X, X);gsub(X, X, X)
    match(X, X);index(X, X);sprintf(X, X);int(X);close(X);f(X);f(X, X);g(X);m(X);X | f;X | map("f");X | length;X | index(X);range(X)
    get(X);loop_start(X);loop_iter(X, X);loop_end(X)`.split(/;|\n */),
];

/** Expressions with no regard for sense, many of which do not compile. */
export const { loose } = fc.letrec<Record<string, string>>((tie) => ({
  loose: fc.oneof(
    { depthSize: "small", maxDepth: 2, withCrossShrink: true },
    fc.constantFrom(...LOOSE_ATOMS),
    {
      weight: 6,
      arbitrary: fc
        .tuple(fc.constantFrom(...LOOSE_FORMS), tie("loose"), tie("loose"), tie("loose"))
        .map(([form, ...operands]) => form.replaceAll("X", () => operands.pop() ?? "")),
    },
  ),
}));
