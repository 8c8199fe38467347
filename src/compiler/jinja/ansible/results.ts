// What a rendered body gives. To Jinja that is always text, but Ansible may make a value of it.
import type { Expression, Procedure } from "../../common/expression.js";
import type { Span } from "../../common/source.js";
import type { Statement } from "../../common/tree.js";
import {
  bind,
  captured,
  effect,
  literal,
  not,
  operation,
  output,
  read,
  returns,
  runtime,
  sited,
  when,
} from "../lower/build.js";
import { hasExtends } from "../lower/extends.js";
import type { Program } from "../lower/program.js";
import type { Scope } from "../lower/scope.js";
import { lowerTerm } from "../lower/terms.js";
import { lowerUnit, type Unit } from "../lower/units.js";
import type { Node } from "../syntax/nodes.js";
import type { Template } from "../templates.js";
import type { Ansible } from "./ansible.js";
import { hasTags } from "./settings.js";

/** Whether a body that prints just one value gives that value. */
export function keepsTypes({ program, enclosing }: Scope): boolean {
  return program.ansible?.traits.keepsTypes === true && !enclosing.escapes;
}

/** Whether text that looks like a list, a dict or a boolean becomes one. */
export function readsBack({ program, enclosing }: Scope): boolean {
  return program.ansible?.traits.keepsTypes === false && enclosing.unit.role === "value";
}

const hasText = (body: readonly Node[]): boolean => body.some(({ kind }) => kind === "text");

function mayGiveValue(body: readonly Node[], scope: Scope): boolean {
  return readsBack(scope) || (keepsTypes(scope) && !hasText(body));
}

/** The statement that runs a body, which was lowered to these statements, and the expression that must take its result next. */
export function resultOf(
  body: readonly Node[],
  statements: Statement[],
  span: Span,
  scope: Scope,
): [Statement, Expression] {
  if (!mayGiveValue(body, scope)) return captured(statements, span);
  const expecting = hasText(body) ? [] : [effect(runtime("value", "expect_value", span))];
  const [capture] = captured([...expecting, ...statements], span);
  return [capture, converted(runtime("value", "release_value", span), scope)];
}

export function resultType(body: readonly Node[], scope: Scope): Procedure["result"] {
  return mayGiveValue(body, scope) ? undefined : "text";
}

/** The body of a procedure that gives that result. */
export function returningResult(
  body: readonly Node[],
  statements: Statement[],
  span: Span,
  scope: Scope,
): Statement[] {
  const [capture, result] = resultOf(body, statements, span, scope);
  return [capture, returns(result)];
}

/** The text of a filter such as to_json, which is not read back as long as it is handed on unchanged. */
export function keptAsText(text: Expression): Expression {
  return runtime("value", "keep_as_text", text.span, text);
}

function converted(value: Expression, scope: Scope): Expression {
  return readsBack(scope) ? sited("value", "read_back", value.span, value) : value;
}

/** Prints a value. One that may prove to be all of a result is held back, so that it keeps its type. */
export function printOrHold(
  value: Expression,
  siblings: readonly Node[],
  scope: Scope,
  print: (value: Expression) => Statement,
): Statement[] {
  if (hasText(siblings) || !mayGiveValue(siblings, scope)) return [print(value)];
  const { span } = value;
  const held = scope.binding("printed");
  const isHeld = sited("number", "hold_value", span, read(held, span));
  return [bind(held, value), when(not(isHeld), [print(read(held, span))])];
}

/** The statements of the template that the template module is given. */
export function lowerRoot(unit: Unit, { changes, input: { newline } }: Ansible): Statement[] {
  const { span } = unit.template;
  const { text } = span.source;
  if (lastLineEnds(text) === 0) return [...changes.start(span), ...lowerUnit(unit)];
  const [capture, result] = rendered(unit);
  const whole = operation("finalize", span, withLastLineEnds(result, text, newline));
  return [...changes.start(span), capture, output(operation("text", span, whole), span)];
}

/** What a variable or a lookup renders. */
export interface ValueTemplate {
  template: Template;
  /** As it was written. */
  text: string;
  /** A hint for the name of its procedure. */
  name: string;
  /** Whether its text is kept from being read back, as by convert_data=False. */
  staysText?: boolean;
}

/** The procedure that renders a variable or a lookup, and gives its value. */
export function valueProcedure(
  { template, text, name, staysText }: ValueTemplate,
  program: Program,
): Procedure {
  const { span } = template;
  const unit = program.units.create(template, staysText ? "text" : "value", true);
  const { procedure, top } = unit;
  Object.assign(procedure, { name, result: undefined });
  program.defineLater(procedure, span, () => {
    if (!hasTags(text)) return [returns(staysText ? keptAsText(literal(text, span)) : literal(text, span))];
    const [first, value] = computed(unit);
    const ended = withLastLineEnds(value, text);
    const statements = [...handedOn(text, span, top), ...first];
    const result = staysText ? keptAsText(ended) : ended;
    return program.ansible?.changes.returningAfresh(statements, result, top) ?? [];
  });
  return procedure;
}

/** Most variables are one {{ }}, which needs no capture. */
function computed(unit: Unit): [Statement[], Expression] {
  const { template, top } = unit;
  const [only, more] = template.body;
  if (only?.kind !== "print" || more || !mayGiveValue(template.body, top)) {
    const [capture, result] = rendered(unit);
    return [[capture], result];
  }
  const result = top.binding("result");
  const statements = top.enter(template.body, template.span, () => [
    bind(result, lowerTerm(only.value, top)),
  ]);
  return [statements, converted(read(result, only.value.span), top)];
}

function rendered(unit: Unit): [Statement, Expression] {
  const { template, top } = unit;
  const { source } = template.span;
  const whole = source.span(template.body[0]?.span.start ?? 0, source.text.length);
  return resultOf(hasExtends(template) ? [] : template.body, lowerUnit(unit), whole, top);
}

/** Even where all else goes through text, a lone name hands on a number, a boolean or None as it is. */
function handedOn(text: string, span: Span, scope: Scope): Statement[] {
  const [, lone] = /^\{\{\s*(\w+)\s*\}\}\n?$/.exec(text) ?? [];
  const { ansible } = scope.program;
  if (!lone || !ansible || ansible.traits.keepsTypes) return [];
  const raw = (): Expression =>
    ansible.lookups.givenOr(lone, { kind: "name", name: lone, isData: true, span });
  return [when(runtime("number", "is_handed_on", span, raw()), [returns(raw())])];
}

/** Ansible makes text end in at least as many line ends as its template does. */
function withLastLineEnds(value: Expression, text: string, newline = "\n"): Expression {
  const { span } = value;
  const wanted = lastLineEnds(text);
  if (wanted === 0) return value;
  return runtime("value", "with_line_ends", span, value, literal(wanted, span), literal(newline, span));
}

function lastLineEnds(text: string): number {
  let count = 0;
  while (text[text.length - 1 - count] === "\n") count++;
  return count;
}
