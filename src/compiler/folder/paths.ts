// A path with tags is a small template of its own, each of whose values is checked as those of @out are.
import type { Expression } from "../common/expression.js";
import { walk, type Parsed, type Part } from "../common/tree.js";
import { literal, sited } from "../jinja/lower/build.js";

const PRINTING = new Set(["text", "escape", "finalize"]);

export function hasTags(path: string): boolean {
  return /\{[{%<]|<[<%]/.test(path);
}

export function parsedPath(path: string, parse: (text: string) => Parsed): Parsed {
  // In a path, these start no macro line or code.
  const parsed = parse(/^[@|]/.test(path) ? `./${path}` : path);
  let isFirst = true;
  walk(parsed.statements, (statement) => {
    if (statement.kind !== "output") return;
    statement.parts = statement.parts.map((part, i) => checked(part, isFirst && i === 0));
    isFirst = false;
  });
  return parsed;
}

function checked(part: Part, opensName: boolean): Part {
  if (typeof part === "string") return part;
  const value = unprinted(part.expression);
  const { span } = value;
  return {
    expression: sited("text", "path_part", span, value, literal(Number(opensName), span)),
    verbatim: true,
  };
}

/** Jinja's way of printing would hide that a value is missing, or safe. */
function unprinted(expression: Expression): Expression {
  const [inner] = expression.kind === "operation" && PRINTING.has(expression.name) ? expression.operands : [];
  return inner ? unprinted(inner) : expression;
}
