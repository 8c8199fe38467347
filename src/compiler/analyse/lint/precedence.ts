// Slips that come of how operands bind: a filter takes only the one before it, and any two side by side are joined.
import type { Expression, ExpressionOf } from "../../common/expression.js";
import { between, textOf } from "../../common/source.js";
import { takesArguments } from "../../library/library.js";
import type { Setting } from "../usage/roles.js";
import type { Linter } from "./linter.js";
import { isLiteral, spelt } from "./spelling.js";

type Binary = ExpressionOf<"binary">;
type Link = ExpressionOf<"filter" | "test">;

/** What is meant for a result, and hardly ever for one operand. */
const ROUNDS_OR_FORMATS =
  /^(?:round|thousands|filesizeformat|human_readable|date|center|ljust|rjust|tojson|ternary|odd|even|divisibleby)$/;
const IS_WHOLE = /^(?:NR|FNR|NF|length|count|wordcount)$/;

/** For the filters that are often given text: what such an argument looks like. Other text after a filter is joined to it. */
const TEXT_ARGUMENTS: ReadonlyMap<string, RegExp> = new Map([
  ...["d", "default", "format", "hash", "join", "split"].map((name) => [name, /^/] as const),
  ..."comment dictsort ipaddr ipv4 ipv6 max min reject select sort sum table unique urlsplit"
    .split(" ")
    .map((name) => [name, /^[a-z_][\w.]*$/i] as const),
  ["date", /%/],
  ["mandatory", /^\w+ /],
  ["thousands", /^[._']$/],
]);

export function checkPrecedence(expression: Expression, { parent }: Setting, linter: Linter): void {
  if (expression.kind === "concat") {
    for (const [i, part] of expression.parts.entries()) {
      const next = expression.parts[i + 1];
      if (next) checkArgument(part, next, linter);
      if (next && parent) checkComma(part, next, parent, linter);
    }
  }
  if (expression.kind !== "binary" || isUpdate(expression)) return;
  if (hasSignedRight(expression)) {
    checkArgument(expression.left, expression.right, linter, expression.operator);
  }
  const isInner = parent?.kind === "binary" && parent.right === expression && !isUpdate(parent);
  if (!isInner) checkLastOperand(expression, linter);
}

/** `@set n += x` is written as an assignment, and all after the sign is its operand. */
function isUpdate(binary: Binary): boolean {
  return isArithmetic(binary) && signOf(binary).includes("=");
}

function isArithmetic({ operator }: Binary): boolean {
  return /^[-+*/%^]/.test(operator);
}

function signOf({ left, right }: Binary): string {
  return left.span.source.text.slice(left.span.end, right.span.start);
}

/** As in `x | default -1`. */
function hasSignedRight(binary: Binary): boolean {
  return /^\s+-$/.test(signOf(binary));
}

/** The filters and tests of an operand, in the order in which they apply, and what they start from. */
function chainOf(operand: Expression): { root: Expression; links: Link[] } {
  const links: Link[] = [];
  let root = operand;
  for (; root.kind === "filter" || root.kind === "test"; root = root.subject) links.unshift(root);
  return { root, links };
}

function checkLastOperand(whole: Binary, linter: Linter): void {
  let [start, last] = [whole, whole];
  while (last.right.kind === "binary") {
    last = last.right;
    if (!isArithmetic(start)) start = last;
  }
  const { root, links } = chainOf(last.right);
  const misplaced = links.find((link) => isMeantForResult(link, last, linter));
  if (!misplaced) return;
  const isLiteralNumber = isLiteral(root) && root.kind !== "string";
  const { subject } = (isLiteralNumber && links[0]) || misplaced;
  const { source } = subject.span;
  const result = spelt(source.span(start.span.start, subject.span.end));
  const rest = spelt(source.span(subject.span.end, last.right.span.end));
  linter.slip(
    misplaced.nameSpan,
    `${misplaced.name} takes only ${spelt(subject.span)}, since it binds tighter than ${last.operator}`,
    `write (${result})${rest}, or put (${spelt(last.right.span)}) in parentheses if that is meant`,
  );
}

function isMeantForResult(
  { name, subject, arguments: list }: Link,
  binary: Binary,
  { names }: Linter,
): boolean {
  const isOfNumber = isLiteral(subject) && subject.kind !== "string";
  if (!isArithmetic(binary)) return name === "ternary" || (name === "bool" && isLiteral(subject));
  if (isOfNumber || names.routines.has(name)) return isOfNumber;
  if (name === "int") return list.length === 0 && "name" in subject && IS_WHOLE.test(subject.name);
  return ROUNDS_OR_FORMATS.test(name) || name === "format" || (name === "abs" && binary.operator === "-");
}

function lastOperandOf(expression: Expression): Expression {
  if (expression.kind === "binary") return lastOperandOf(expression.right);
  return expression.kind === "unary" ? lastOperandOf(expression.operand) : expression;
}

function checkArgument(before: Expression, after: Expression, linter: Linter, sign = ""): void {
  const filter = lastOperandOf(before);
  if (filter.kind !== "filter" || !textOf(filter.span).endsWith(filter.name)) return;
  const { name, nameSpan } = filter;
  const value = chainOf(after).root;
  const routine = linter.names.routines.get(name);
  const takesMore = routine ? routine.parameters.length > 1 : takesArguments(name);
  // The parameters of an awk function may be its locals, so only a number is sure to be meant for one.
  const isArgument =
    value.kind === "string"
      ? !routine && TEXT_ARGUMENTS.get(name)?.test(value.value)
      : routine?.definition.kind !== "awk" || value.kind === "number";
  if (!takesMore || !isArgument) return;
  const argument = sign + spelt(value.span);
  linter.slip(
    nameSpan,
    `${argument} is ${sign ? "subtracted from" : "joined to"} the result of ${name}, and is not its argument`,
    `write ${name}(${argument}), or ${name}() ${argument} if that is meant`,
  );
}

/** One long argument may be written in pieces, over several lines. */
function checkComma(before: Expression, after: Expression, parent: Expression, { slip }: Linter): void {
  if (!isLiteral(before) || !isLiteral(after)) return;
  const span = between(before.span, after.span);
  if (parent.kind === "list" || ("arguments" in parent && !textOf(span).includes("\n"))) {
    slip(
      span,
      "these two are joined into one",
      "put a comma between them, or parentheses around them if that is meant",
    );
  }
}
