// What the rules for statements in grammar/jinja.ne build. Bodies are empty until parse.ts fills them.
import { fail } from "../../common/error.js";
import { between, type Span } from "../../common/source.js";
import type { Invocation, Node, NodeOf, Parameter, Target, Term } from "./nodes.js";
import type { Token } from "./tokens.js";

/** A tag that is no node of its own: `elif`, `else`, or one that ends a body. */
export interface Marker {
  kind: "marker";
  word: string;
  condition?: Term;
  /** What follows `endblock`. */
  name?: Token;
  span: Span;
}

export type Tag = Node | Node[] | Marker;
type Imported = NodeOf<"from">["names"][number];

/** The phrases that the words at a tag's end make. `allowed` lists them in the order that they must have. */
function phrases(words: readonly Token[], allowed: readonly string[]): string[] {
  let rest = words;
  const found = allowed.filter((phrase) => {
    const count = phrase.split(" ").length;
    const matches =
      rest
        .slice(0, count)
        .map(({ text }) => text)
        .join(" ") === phrase;
    if (matches) rest = rest.slice(count);
    return matches;
  });
  const help = allowed.length > 0 ? `it may end in ${allowed.join(", ")}` : undefined;
  return rest[0] ? fail(rest[0], `${rest[0].text} cannot stand here in this tag`, help) : found;
}

const CONTEXT = ["with context", "without context"];

function checkedParameters(parameters: Parameter[], span: Span): Parameter[] {
  for (const [i, { name, fallback }] of parameters.entries()) {
    if (!fallback && parameters[i - 1]?.fallback) {
      fail(span, `${name} needs a default, since it follows a parameter that has one`);
    }
    if (parameters.findIndex((other) => other.name === name) < i) {
      fail(span, `two parameters are named ${name}`);
    }
  }
  return parameters;
}

function callTag(span: Token, parameters: Parameter[], call: Term): Node {
  if (call.kind !== "call") fail(call.span, "call needs the call of a macro, as in {% call box() %}");
  return { kind: "call", call, parameters: checkedParameters(parameters, span), body: [], span };
}

function unpacking(targets: [Target, ...Target[]]): Target {
  return { kind: "unpacking", targets, span: between(targets[0].span, (targets.at(-1) ?? targets[0]).span) };
}

export const tagBuilders = {
  fieldTarget: ([object, , name]: [Token, Token, Token]): Target => ({
    kind: "field",
    object: { kind: "name", name: object.text, span: object },
    name: name.text,
    span: between(object, name),
  }),
  unpacking: ([targets]: [[Target, ...Target[]]]): Target => unpacking(targets),
  unpackingWithLast: ([targets, last]: [[Target, ...Target[]], Target]): Target =>
    unpacking([...targets, last]),
  binding: ([target, , value]: [Target, Token, Term]): NodeOf<"with">["bindings"][number] => ({
    target,
    value,
  }),
  parameter: ([name, , fallback]: [Token, Token?, Term?]): Parameter => ({ name: name.text, fallback }),
  imported: ([span, , alias = span]: [Token, Token?, Token?]): Imported => {
    if (span.text.startsWith("_")) fail(span, "a name that starts with _ cannot be imported");
    return { name: span.text, alias: alias.text, span };
  },

  ifTag: ([span, condition]: [Token, Term]): Tag => ({
    kind: "if",
    branches: [{ condition, body: [], span }],
    span,
  }),
  elifTag: ([span, condition]: [Token, Term]): Tag => ({ kind: "marker", word: "elif", condition, span }),
  autoescapeTag: ([span, value]: [Token, Term]): Tag => ({ kind: "autoescape", value, body: [], span }),
  doTag: ([span, value]: [Token, Term]): Tag => ({ kind: "do", value, span }),
  returnTag: ([span, value]: [Token, Term]): Tag => ({ kind: "return", value, span }),
  extendsTag: ([span, template]: [Token, Term]): Tag => ({ kind: "extends", template, span }),
  plainTag: ([span, words]: [Token, Token[]]): Tag => {
    const name = span.text === "endblock" ? words.shift() : undefined;
    phrases(words, []);
    if (span.text === "break" || span.text === "continue") return { kind: span.text, span };
    return { kind: "marker", word: span.text, name, span };
  },
  forTag: ([span, target, , subject, filter, recursion]: [
    Token,
    Target,
    Token,
    Term,
    Term?,
    Token?,
  ]): Tag => ({
    kind: "for",
    target,
    subject,
    filter,
    isRecursive: recursion !== undefined,
    body: [],
    span,
  }),
  setTag: ([span, target, , value]: [Token, Target, Token, Term]): Tag => ({
    kind: "set",
    target,
    value,
    span,
  }),
  captureTag: ([span, target, filters]: [Token, Target, Invocation[]]): Tag => ({
    kind: "capture",
    target,
    filters,
    body: [],
    span,
  }),
  filterTag: ([span, filters]: [Token, Invocation[]]): Tag => ({ kind: "filter", filters, body: [], span }),
  withTag: ([span, bindings]: [Token, NodeOf<"with">["bindings"]]): Tag => ({
    kind: "with",
    bindings,
    body: [],
    span,
  }),
  printTag: ([, values]: [Token, Term[]]): Tag =>
    values.map((value) => ({ kind: "print", value, span: value.span })),
  macroTag: ([, span, parameters]: [Token, Token, Parameter[]]): Tag => ({
    kind: "macro",
    name: span.text,
    parameters: checkedParameters(parameters, span),
    body: [],
    span,
  }),
  callTag: ([span, call]: [Token, Term]): Tag => callTag(span, [], call),
  callTagWithParameters: ([span, parameters, call]: [Token, Parameter[], Term]): Tag =>
    callTag(span, parameters, call),
  blockTag: ([, span, words]: [Token, Token, Token[]]): Tag => {
    const found = phrases(words, ["scoped", "required"]);
    return {
      kind: "block",
      name: span.text,
      isScoped: found.includes("scoped"),
      isRequired: found.includes("required"),
      body: [],
      span,
    };
  },
  includeTag: ([span, template, words]: [Token, Term, Token[]]): Tag => {
    const found = phrases(words, ["ignore missing", ...CONTEXT]);
    return {
      kind: "include",
      template,
      withContext: !found.includes("without context"),
      mayBeMissing: found.includes("ignore missing"),
      span,
    };
  },
  importTag: ([span, template, , alias, words]: [Token, Term, Token, Token, Token[]]): Tag => ({
    kind: "import",
    template,
    alias: alias.text,
    withContext: phrases(words, CONTEXT).includes("with context"),
    span,
  }),
  fromTag: ([span, template, , names, words]: [Token, Term, Token, Imported[], Token[]]): Tag => ({
    kind: "from",
    template,
    names,
    withContext: phrases(words, CONTEXT).includes("with context"),
    span,
  }),
};
